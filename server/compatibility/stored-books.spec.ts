import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { withBook } from '../cli/with-book.js';
import { exported } from '../features/exports/testing/exported.js';
import { importLines } from '../features/imports/testing/statements.js';
import { findFaults } from '../features/verify/find-faults.js';
import { type ScratchBook, scratchBook } from '../testing/scratch-book.js';
import { startTestServer } from '../testing/test-server.js';
import { atLeast, bookFromDump, fixture, jsonFixture } from './testing/fixtures.js';

async function bookFromFile() {
  const book = await scratchBook({ onMysql: false });
  writeFileSync(join(book.dataDir, 'cash.sqlite'), fixture('format-1/cash.sqlite'));
  return book;
}

async function upgraded(book: ScratchBook) {
  await withBook(() => Promise.resolve(), book);
  return startTestServer({ book });
}

async function restored(file: string) {
  const server = await startTestServer();
  await server.api.post('/restore', fixture(`format-1/${file}`));
  return server;
}

const FORMS = {
  'a SQLite file': async () => upgraded(await bookFromFile()),
  'a MariaDB dump': async () => upgraded(await bookFromDump('format-1/mariadb.sql')),
  'a backup': () => restored('backup.json.gz'),
  'a JSON export': () => restored('export.json'),
};

for (const [form, open] of Object.entries(FORMS)) {
  describe(`${form} of format 1`, () => {
    it('opens whole, and gives the answers that it gave', async () => {
      const { api, database } = await open();
      expect(await findFaults(database)).toEqual([]);

      // The dump is of a second run of the same steps, so its changes have other times.
      const { format, schema, checksum, changes, ...rows } = jsonFixture('format-1/export.json');
      const history = changes.map(({ at, ...change }) => change);
      expect(JSON.parse(await exported(api))).toEqual(atLeast({ ...rows, changes: history }));

      for (const [path, answer] of Object.entries(jsonFixture('format-1/answers.json')))
        expect(await api.get(path))
          .withContext(path)
          .toEqual(atLeast(answer));

      const lines = ['02-12 -450 BAKERY 17 @G4', '02-14 -20000 TO SAVINGS @G5'];
      expect((await importLines(api, { realId: 1 }, lines)).skipped).toBe(2);
    });

    it('lets every old change be undone, back to the empty book, and redone', async () => {
      const { api, database } = await open();
      const balances = async () => (await api.get('/accounts')).map(({ name, holdings }) => [name, holdings]);
      const before = await balances();
      const standing = (await api.get('/changes')).items.filter(
        ({ kind, reverted }) => kind !== 'undo' && !reverted,
      );

      for (const { summary } of standing) expect((await api.post('/undo')).summary).toBe(summary);
      expect([await balances(), await api.get('/schedules')]).toEqual([[], []]);

      for (const { summary } of standing.toReversed())
        expect((await api.post('/redo')).summary).toBe(summary);
      expect(await balances()).toEqual(before);
      expect(await findFaults(database)).toEqual([]);
    });
  });
}

describe('upgrading a book of format 1', () => {
  it('first makes a backup that the old release can restore', async () => {
    const book = await bookFromFile();
    await upgraded(book);
    const folder = join(book.dataDir, 'backups');
    const names = readdirSync(folder);
    expect(names).toEqual([jasmine.stringContaining('before-upgrade')]);
    expect(gunzipSync(readFileSync(join(folder, names[0]))).toString()).toBe(
      fixture('format-1/export.json').toString(),
    );
  });
});
