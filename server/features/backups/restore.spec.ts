import { gunzipSync, gzipSync } from 'node:zlib';
import { MYSQL_URL, scratchBook } from '../../testing/scratch-book.js';
import { startTestServer } from '../../testing/test-server.js';
import { fillDemoBook } from '../demo/demo-book.js';
import { download, edited, exported } from '../exports/testing/exported.js';
import { findFaults } from '../verify/find-faults.js';
import { fillVariedBook, tamper } from '../verify/testing/varied-book.js';

const PAGES = [
  '/accounts',
  '/real-accounts',
  '/entries?limit=500',
  '/changes',
  '/payees',
  '/tags',
  '/book/history',
];
const viewOf = (api) => Promise.all(PAGES.map((path) => api.get(path)));

describe('a restore', () => {
  it('gives the same book on SQLite and back again, from an export that was indented anew', async () => {
    const source = await startTestServer();
    await fillDemoBook(source.database);
    await source.api.patch('/book', { timeZone: 'Asia/Tokyo', monthStartDay: 25 });
    const json = await exported(source.api);
    const view = await viewOf(source.api);

    const target = await startTestServer({ book: await scratchBook({ onMysql: false }) });
    const indented = `\ufeff${JSON.stringify(JSON.parse(json), null, '\t').replaceAll('\n', '\r\n')}`;
    expect(await target.api.post('/restore', Buffer.from(indented))).toEqual({
      accountCount: view[0].length,
      transactionCount: (await source.api.get('/book')).transactionCount,
      previous: null,
    });
    await source.api.post('/restore', gzipSync(await exported(target.api)));

    for (const { api, database } of [target, source]) {
      expect((await exported(api)) === json)
        .withContext(`from ${MYSQL_URL ? 'MySQL' : 'SQLite'}`)
        .toBeTrue();
      expect(await viewOf(api)).toEqual(view);
      expect(await findFaults(database)).toEqual([]);
    }
  });

  it('keeps the book as it was, the history that can be undone, and every id that was given out', async () => {
    const server = await startTestServer();
    const { api } = server;
    const { checking, deleted } = await fillVariedBook(server);
    const view = await viewOf(api);
    const { name } = await api.post('/backups');
    const [later, pot] = [await api.move(null, checking, 77), await api.addPot('Later')];
    const [laterJson, { revision }] = [await exported(api), await api.get('/book')];

    const { previous } = await api.post(`/backups/${name}/restore`);
    expect(await viewOf(api)).toEqual(view);
    expect((await api.get('/book')).revision).toBeGreaterThan(revision);
    expect(gunzipSync(await download(api, `/backups/${previous.name}`)).toString()).toBe(laterJson);

    await api.post('/undo');
    expect((await api.get(`/transactions/${deleted.id}`)).amount).toBe(5);
    expect((await api.move(null, checking, 1)).id).toBe(later.id + 1);
    expect((await api.addPot('Later')).id).toBe(pot.id + 1);
  });

  it('loses no write of another server: each is in the restored book or in the backup before it', async () => {
    const server = await startTestServer();
    const { checking } = await fillVariedBook(server);
    const { name } = await server.api.post('/backups');
    const other = await startTestServer({ book: server.book });

    let restored;
    const restoring = server.api.post(`/backups/${name}/restore`).then((answer) => (restored = answer));
    const written: number[] = [];
    while (!restored) written.push((await other.api.move(null, checking, 1)).id);
    await restoring;

    const books = [
      gunzipSync(await download(server.api, `/backups/${restored.previous.name}`)),
      await exported(other.api),
    ];
    const kept = books.flatMap((json) => JSON.parse(json.toString()).entries.map(({ id }) => id));
    expect(kept.filter((id) => id >= written[0])).toEqual(written);
    expect(await findFaults(server.database)).toEqual([]);
  });

  it('is not held up by damage to the present book', async () => {
    const server = await startTestServer();
    await fillVariedBook(server);
    const view = await viewOf(server.api);
    const { name } = await server.api.post('/backups');
    for (const [damage, canBeCopied] of [
      ['UPDATE accounts SET balance = 1', true],
      ['DELETE FROM postings WHERE transactionId = 7', true],
      [`UPDATE entries SET bankTransfer = '{'`, false],
    ] as const) {
      await tamper(server, damage);
      const { previous } = await server.api.post(`/backups/${name}/restore`);
      expect(previous !== null)
        .withContext(damage)
        .toBe(canBeCopied);
      expect(await viewOf(server.api)).toEqual(view);
    }
  });

  it('refuses a damaged, inconsistent or newer file, names the cause, and touches nothing', async () => {
    const server = await startTestServer();
    const { api } = server;
    await fillVariedBook(server);
    const json = await exported(api);
    const packed = gzipSync(json);
    const { revision } = await api.get('/book');
    const lunchOf = (book) => book.entries.find(({ id }) => id === 7);

    const files: [file: string | Buffer, cause: string][] = [
      ['', 'it is empty'],
      ['Date,Amount', 'neither a backup nor a JSON export'],
      ['{"name": "cash"}', 'neither a backup nor a JSON export'],
      [Buffer.from([0xff, 0xfe, 0x7b]), 'neither a backup nor a JSON export'],
      [json.slice(0, -3), 'breaks off'],
      [json.slice(0, json.length / 2), 'breaks off'],
      [packed.subarray(0, -20), 'breaks off'],
      [Buffer.from(packed).fill(0, packed.length - 8), 'compressed data is damaged'],
      [json + json, 'its JSON is damaged'],
      [json.replace('Lunch', 'Lynch'), 'its checksum shows'],
      [json.replace(/\{"id":8,"kind":"single".*\n/, ''), 'its checksum shows'],
      [json.replace(/,\n"checksum".*/, ''), 'its checksum is missing'],
      [json.replace('"format": 2', '"format": 3'), 'a newer version of cash'],
      [edited(json, (book) => (book.schema = '999-future')), 'a newer version of cash'],
      [edited(json, (book) => (book.users = [{ id: 1 }])), 'does not know its member "users"'],
      [edited(json, (book) => delete book.book), 'it has no "book"'],
      [edited(json, (book) => (book.book.currency = 'Euro')), 'no valid "currency"'],
      [
        edited(json, (book) => (lunchOf(book).date = '2026-02-30')),
        'the row 7 of "entries" has no valid "date"',
      ],
      [edited(json, (book) => (lunchOf(book).transactions[0].amount = 12.5)), '"transactions.0.amount"'],
      [edited(json, (book) => (lunchOf(book).transactions[0].amount = 1)), 'postings of transaction 7'],
      [edited(json, (book) => (lunchOf(book).bankMovements = [])), 'bank movements of transaction 7'],
      [edited(json, (book) => (lunchOf(book).transactions = [])), 'transaction 7 has the wrong parts'],
      [edited(json, (book) => book.entries.push(lunchOf(book))), 'two of its transactions have the id 7'],
      [edited(json, (book) => book.accounts.pop()), 'the id 4, which transaction 4 refers to'],
      [edited(json, (book) => book.changes.pop()), 'is not among its changes'],
      [edited(json, (book) => (book.accounts[3].name = 'HOLIDAY')), 'two accounts called HOLIDAY'],
      [edited(json, (book) => (book.accounts[3].archived = true)), 'Bike holds money where it may not'],
    ];
    for (const [file, cause] of files) {
      const { status, body } = await api.send('POST', '/restore', Buffer.from(file));
      expect([status, body.code, body.detail]).toEqual([
        422,
        'unreadable_file',
        jasmine.stringContaining(cause),
      ]);
    }
    expect(await api.get('/backups')).toEqual([]);

    // Only the database's own keys find this one, so the restore is rolled back.
    const twice = edited(json, (book) => book.changeRecords.push(book.changeRecords[0]));
    expect(await api.refusal('POST', '/restore', twice)).toBe('422 unreadable_file');
    expect(await exported(api)).toBe(json);
    expect((await api.get('/book')).revision).toBe(revision);

    await api.post(
      '/restore',
      edited(json, (book) => (lunchOf(book).description = 'Dinner')),
    );
    expect((await api.get('/transactions?q=dinner')).items.map(({ id }) => id)).toEqual([7]);
  });
});
