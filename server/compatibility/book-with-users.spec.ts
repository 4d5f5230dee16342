import { join } from 'node:path';
import { DatabaseSync } from '@photostructure/sqlite';
import { withBook } from '../cli/with-book.js';
import { exported } from '../features/exports/testing/exported.js';
import { findFaults } from '../features/verify/find-faults.js';
import { ApiClient } from '../testing/api-client.js';
import { type ScratchBook, scratchBook } from '../testing/scratch-book.js';
import { startTestServer } from '../testing/test-server.js';
import { atLeast, bookFromDump, fixture } from './testing/fixtures.js';

const BOOK = 'format-1-with-users/format-1';
const having = jasmine.objectContaining;

async function expectWholeBook({ api, database }) {
  expect(await findFaults(database)).toEqual([]);
  const { format, schema, checksum, ...rows } = JSON.parse(fixture(`${BOOK}.json`).toString());
  expect(JSON.parse(await exported(api))).toEqual(atLeast(rows));

  expect(await api.get('/book')).toEqual(having({ currency: 'CHF', realTotal: 82_050, transactionCount: 9 }));
  expect((await api.get('/accounts')).map(({ name, balance }) => [name, balance])).toEqual([
    ['Checking', 40_000],
    ['Card', 0],
    ['Groceries', 12_050],
    ['Holiday 🏖', 30_000],
    ['Old', 0],
    ['Bike', 0],
  ]);
  expect((await api.get('/transactions?q=cafe')).items).toEqual([
    having({
      id: 4,
      description: `It's "5%" \\ $1`,
      postings: [{ accountId: 3, realAccountId: 2, amount: -8000 }],
    }),
  ]);
  expect(await api.get('/accounts/4/goal')).toEqual(having({ amount: 120_000, date: '2026-07-01' }));
  expect(await api.get('/schedules/1')).toEqual(having({ next: having({ date: '2026-05-01' }) }));
  expect(await api.get('/rules')).toEqual([having({ text: 'bakery', accountId: 3, tags: ['bread'] })]);

  const row = { date: '2026-03-04', amount: -450, description: 'BAKERY 17', bankId: 'A1' };
  expect(await api.post('/imports', { statements: [{ realAccountId: 1, rows: [row] }] })).toEqual(
    having({ added: 0, skipped: 1 }),
  );
  await api.post('/changes/20/undo');
  expect(await api.get('/transactions/10')).toEqual(having({ description: 'A mistake', amount: 999 }));
  expect((await api.move(null, { id: 1 }, 1)).id).toBe(11);
}

async function openAndSignIn(book: ScratchBook) {
  await withBook(() => Promise.resolve(), book);
  const { api, database } = await startTestServer({ book });
  expect(await api.refusal('GET', '/book')).toBe('401 sign_in_required');
  const { headers } = await api.send('POST', '/session', {
    name: 'Owner',
    password: 'a password for the format-1 book',
  });
  const signedIn = new ApiClient(api.url, { Cookie: headers.get('Set-Cookie').split(';')[0] });
  expect(await signedIn.get('/tokens')).toEqual([having({ name: 'Script', readOnly: true })]);
  return { api: signedIn, database };
}

describe('a book of format 1 with users opens whole', () => {
  for (const [source, extension] of [
    ['a JSON export', 'json'],
    ['a backup', 'json.gz'],
  ]) {
    it(`from ${source}`, async () => {
      const server = await startTestServer();
      await server.api.post('/restore', fixture(`${BOOK}.${extension}`));
      await expectWholeBook(server);
    });
  }

  it('from a SQLite database', async () => {
    const book = await scratchBook({ onMysql: false });
    const sqlite = new DatabaseSync(join(book.dataDir, 'cash.sqlite'));
    sqlite.exec(fixture(`${BOOK}.sqlite.sql`).toString());
    sqlite.close();
    await expectWholeBook(await openAndSignIn(book));
  });

  it('from a MySQL database', async () => {
    const book = await bookFromDump(`${BOOK}.mysql.sql`);
    await expectWholeBook(await openAndSignIn(book));
  });
});
