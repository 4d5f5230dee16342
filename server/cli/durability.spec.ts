import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { exported } from '../features/exports/testing/exported.js';
import { findFaults } from '../features/verify/find-faults.js';
import { runCash, serveCash, startCash } from '../testing/cash-command.js';
import { scratchBook, scratchFolder } from '../testing/scratch-book.js';
import { startTestServer } from '../testing/test-server.js';
import { untilWriting } from './testing/until-writing.js';

const DATE = '2026-03-01';

const incomes = (count: number, targetId: number, description = '') =>
  Array.from({ length: count }, () => ({ date: DATE, description, amount: 1, targetId }));

describe('kill -9', () => {
  it('loses no write that was acknowledged, and leaves none half done', async () => {
    const { api, book, stop } = await startTestServer();
    const { id } = await api.addBank('Checking');
    await stop();

    // The description of each write starts with the number of transactions in it.
    const writes = [
      (to, text) => to.post('/transactions', incomes(1, id, text)[0]),
      (to, text) =>
        to.post('/entries', {
          date: DATE,
          description: text,
          parts: Array(3).fill({ amount: 1, targetId: id }),
        }),
      (to, text) => to.post('/transactions/batch', { transactions: incomes(200, id, text) }),
    ];
    const acknowledged: string[] = [];
    for (const [round, pauseMs] of [0, 2, 5, 11, 23].entries()) {
      const cash = await serveCash(book.env);
      const enough = acknowledged.length + 6 + round;
      const writers = [1, 3, 200].map(async (size, kind) => {
        for (let count = 0; ; count += 1) {
          const text = `${size} in write ${count} of round ${round}`;
          await writes[kind](cash.api, text);
          if (acknowledged.push(text) === enough) setTimeout(pauseMs).then(() => cash.child.kill('SIGKILL'));
        }
      });
      for (const end of await Promise.allSettled(writers))
        expect(end).toEqual({ status: 'rejected', reason: jasmine.any(TypeError) });
      await cash.ended;
    }

    expect((await runCash(['verify'], book.env)).exitCode).toBe(0);
    const stored = new Map<string, number>();
    const { entries } = JSON.parse(await exported((await startTestServer({ book })).api));
    for (const { description, transactions } of entries)
      stored.set(description, (stored.get(description) ?? 0) + transactions.length);
    expect(acknowledged.filter((text) => !stored.has(text))).toEqual([]);
    expect([...stored].filter(([text, count]) => count !== parseInt(text))).toEqual([]);
  });

  it('in the middle of an import leaves none of its rows, and the import can be run again', async () => {
    const { api, book, database } = await startTestServer();
    await api.addBank('Checking');
    const file = join(scratchFolder(), 'statement.csv');
    const rows = Array.from(
      { length: 10_000 },
      (_, row) => `2026-02-${10 + (row % 18)},Shop ${row},-${row + 1}.00`,
    );
    writeFileSync(file, ['Date,Description,Amount', ...rows].join('\n'));
    const args = ['import', file, '--account', 'Checking', '--json'];
    const before = await exported(api);

    const { child, ended } = startCash(args, book.env);
    await untilWriting(book, ended);
    child.kill('SIGKILL');
    await ended;
    expect(await exported(api)).toBe(before);

    expect(JSON.parse((await runCash(args, book.env)).stdout).added).toBe(10_000);
    expect(await findFaults(database)).toEqual([]);
  });

  it('in the middle of a restore leaves the book as it was', async () => {
    const source = await startTestServer();
    const { id } = await source.api.addBank('Other');
    await source.api.post('/transactions/batch', { transactions: incomes(10_000, id) });
    const file = join(scratchFolder(), 'export.json');
    writeFileSync(file, await exported(source.api));
    const { api, book, database } = await startTestServer();
    await api.addBank('Checking', 500);
    const before = await exported(api);

    const { child, ended } = startCash(['restore', file], book.env);
    while ((await api.get('/backups')).length === 0) await setTimeout(20);
    await untilWriting(book, ended);
    child.kill('SIGKILL');
    await ended;
    expect(await exported(api)).toBe(before);
    expect(await findFaults(database)).toEqual([]);
  });
});

describe('SIGTERM', () => {
  it('takes no new request, but finishes the one under way', async () => {
    if (process.platform === 'win32') pending('Windows has no SIGTERM.');
    const book = await scratchBook();
    const { api, child, ended } = await serveCash(book.env);
    const bank = await api.addBank('Checking');
    const underWay = request(`${api.url}/api/transactions/batch`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json', Expect: '100-continue' },
    });
    await once(underWay, 'continue');

    child.kill('SIGTERM');
    while (await api.get('/health').then(Boolean, () => false)) await setTimeout(10);
    const [response] = await once(
      underWay.end(JSON.stringify({ transactions: incomes(500, bank.id) })),
      'response',
    );
    expect(response.resume().statusCode).toBe(201);
    expect((await ended).exitCode).toBe(0);
    expect(await (await startTestServer({ book })).api.balance(bank)).toBe(500);
  });
});
