import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { findFaults } from '../features/verify/find-faults.js';
import { runCash, serveCash } from '../testing/cash-command.js';
import { MYSQL_URL, scratchBook } from '../testing/scratch-book.js';
import { startTestServer } from '../testing/test-server.js';
import { breakableLink } from './testing/breakable-link.js';

const income = ({ id }) => ({ date: '2026-03-01', description: '', amount: 1, targetId: id });

async function expectOutage(answer: Promise<{ status: number; body: any }>, cause: RegExp) {
  const { status, body } = await answer;
  expect([status, body.code, body.detail]).toEqual([503, 'unavailable', jasmine.stringMatching(cause)]);
}

describe('a server gives a 503, loses nothing and recovers by itself', () => {
  it('when another program has locked the book', async () => {
    const { api, book, database } = await startTestServer({ lockWaitMs: 200 });
    const bank = await api.addBank('Checking', 100);
    const other = await startTestServer({ book });

    await other.database.withBookLock(async () => {
      await expectOutage(api.send('POST', '/transactions', income(bank)), /has locked the book/);
      expect(await api.balance(bank)).toBe(100);
    });
    await api.post('/transactions', income(bank));
    expect(await api.balance(bank)).toBe(101);
    expect(await findFaults(database)).toEqual([]);
  });

  it('when the disk takes no more', async () => {
    if (spawnSync('prlimit', ['--version']).error) pending('Needs prlimit, which Linux has.');
    const book = await scratchBook({ onMysql: false });
    const { api, child } = await serveCash(book.env);
    const limitFiles = (bytes) => execFileSync('prlimit', [`--pid=${child.pid}`, `--fsize=${bytes}:`]);
    const bank = await api.addBank('Checking', 100);
    const { name } = await api.post('/backups');

    limitFiles(100);
    await expectOutage(api.send('POST', '/transactions', income(bank)), /disk/);
    await expectOutage(api.send('POST', '/backups'), /disk .* is full/);
    await expectOutage(api.send('POST', `/backups/${name}/restore`), /disk/);
    await expectOutage(api.send('POST', '/restore', new Uint8Array(1000)), /disk .* is full/);
    expect(await api.balance(bank)).toBe(100);
    expect(readdirSync(join(book.dataDir, 'backups')).filter((file) => !file.includes('daily'))).toEqual([
      name,
    ]);

    // Room for a part of the batch.
    limitFiles(1_500_000);
    const transactions = Array(10_000).fill(income(bank));
    await expectOutage(api.send('POST', '/transactions/batch', { transactions }), /disk/);

    limitFiles('unlimited');
    await api.post('/transactions', income(bank));
    expect(await api.balance(bank)).toBe(101);
    expect((await runCash(['verify'], book.env)).exitCode).toBe(0);
  });

  it('when the database server goes away, between requests or in the middle of a write', async () => {
    if (!MYSQL_URL) pending('Needs CASH_TEST_DATABASE_URL.');
    const book = await scratchBook();
    const link = await breakableLink(book.env.CASH_DATABASE_URL);
    const { api } = await serveCash({ ...book.env, CASH_DATABASE_URL: link.url });
    const bank = await api.addBank('Checking', 100);

    link.cut();
    for (const path of ['/health', '/accounts', '/export'])
      await expectOutage(api.send('GET', path), /does not answer/);
    for (const [round, statement] of ['START TRANSACTION', 'INSERT INTO `postings`', 'COMMIT'].entries()) {
      link.mend();
      expect(await api.balance(bank)).toBe(100 + round);
      await api.post('/transactions', income(bank));
      link.cutAt(statement);
      await expectOutage(api.send('POST', '/transactions', income(bank)), /does not answer/);
    }

    link.mend();
    expect(await api.balance(bank)).toBe(103);
    expect((await runCash(['verify'], book.env)).exitCode).toBe(0);
  });
});
