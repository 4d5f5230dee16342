import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { DatabaseSync } from '@photostructure/sqlite';
import { MIGRATIONS } from '../database/migrations/index.js';
import { RECORD_MODELS, USER_MODELS } from '../database/models/index.js';
import { UserModel } from '../database/models/user.js';
import { exported } from '../features/exports/testing/exported.js';
import { fillVariedBook, tamper } from '../features/verify/testing/varied-book.js';
import { runCash } from '../testing/cash-command.js';
import { scratchBook, scratchFolder } from '../testing/scratch-book.js';
import { startTestServer } from '../testing/test-server.js';

const SOUND = 'The book is sound: every balance agrees with its postings.\n';
const USER = { id: 1, name: 'Owner', nameKey: 'owner', passwordHash: 'not-for-export' };

const addUser = ({ database }) => database.withWriteLock((db) => db.bulkInsert(UserModel, [USER]));
const usersOf = ({ database }) => database.read((db) => db.findAll(UserModel));

describe('cash verify', () => {
  it('names a damaged balance, which no write gets past, and repairs it after a backup', async () => {
    const server = await startTestServer();
    const { api, book } = server;
    const { checking, holiday } = await fillVariedBook(server);
    await tamper(server, `UPDATE accounts SET balance = balance + 1 WHERE name = 'Bike'`);

    const transfer = {
      date: '2026-03-01',
      description: '',
      amount: 5,
      sourceId: checking.id,
      targetId: holiday.id,
    };
    expect(await api.refusal('POST', '/transactions', transfer)).toBe('500 internal_error');
    expect((await api.get('/transactions')).items.length).toBe(10);
    expect(await runCash(['verify'], book.env)).toEqual({
      exitCode: 1,
      stdout: '',
      stderr: jasmine.stringMatching(
        /^The balance of Bike is stored as 17.01, .* 17.00.\nThe book is damaged/,
      ),
    });

    const { exitCode, stdout } = await runCash(['verify', '--repair'], book.env);
    expect([exitCode, stdout]).toEqual([
      0,
      jasmine.stringMatching(`Mended: The balance of Bike.*\n${SOUND}`),
    ]);
    expect((await api.get('/backups')).map(({ reason }) => reason)).toEqual(['before-repair']);
    await api.post('/transactions', transfer);

    await tamper(server, 'UPDATE transactions SET amount = 1 WHERE id = 7');
    const unmended = await runCash(['verify', '--repair'], book.env);
    expect(unmended.exitCode).toBe(1);
    expect(unmended.stderr).toMatch(/^The postings of transaction 7 .*\nA repair cannot mend this/);
  });
});

describe('cash export, backup and restore', () => {
  it('work beside a running server, and leave its users in place and out of the files', async () => {
    const server = await startTestServer();
    const { api, book } = server;
    const { checking } = await fillVariedBook(server);
    const json = await exported(api);
    await addUser(server);

    expect(await runCash(['export', '--format', 'json'], book.env)).toEqual({
      exitCode: 0,
      stdout: json,
      stderr: '',
    });
    const backup = (await runCash(['backup'], book.env)).stdout.trim();
    expect(gunzipSync(readFileSync(backup)).toString()).toBe(json);

    await tamper(server, `UPDATE accounts SET name = 'Renamed' WHERE id = ${checking.id}`);
    expect((await runCash(['restore', basename(backup)], book.env)).stdout).toMatch(
      /^Restored 4 accounts and 10 transactions.\nThe book as it was is in the backup cash-.*-before-restore.json.gz.\n$/,
    );
    expect(await usersOf(server)).toEqual([USER]);
    await tamper(server, 'DELETE FROM users');
    expect(await exported(api)).toBe(json);
  });

  it('refuse what cannot be restored in one sentence, before they open the book', async () => {
    const dataDir = join(scratchFolder(), 'new');
    const file = join(scratchFolder(), 'export.json');
    writeFileSync(file, '{"application": "cash", "format": 3}');
    for (const [path, stderr] of [
      [
        file,
        'This file cannot be restored: it was made by a newer version of cash, so upgrade cash first.\n',
      ],
      [`${file}x`, `There is no file ${file}x.\n`],
    ]) {
      expect(await runCash(['restore', path], { CASH_DATA_DIR: dataDir })).toEqual({
        exitCode: 1,
        stdout: '',
        stderr,
      });
    }
    expect(existsSync(dataDir)).toBeFalse();
  });

  it('set a damaged SQLite file aside, and keep the users that can be read from it', async () => {
    const server = await startTestServer({ book: await scratchBook({ onMysql: false }) });
    const { book } = server;
    await fillVariedBook(server);
    const [json, { name }] = [await exported(server.api), await server.api.post('/backups')];
    await addUser(server);
    await server.stop();

    const file = join(book.dataDir, 'cash.sqlite');
    const sqlite = new DatabaseSync(file);
    sqlite.exec('PRAGMA wal_checkpoint(TRUNCATE)');
    sqlite.close();
    const bytes = readFileSync(file);
    const page = bytes.lastIndexOf('Market #food') & ~4095;
    writeFileSync(file, bytes.fill(0xff, page, page + 4096));
    expect((await runCash(['restore', name], book.env)).stdout).toMatch(
      /^The database file was damaged.*\nRestored/,
    );
    const restored = await startTestServer({ book });
    expect(await usersOf(restored)).toEqual([USER]);
    await restored.stop();

    writeFileSync(file, 'No database at all');
    expect((await runCash(['restore', name], book.env)).stdout).toContain('Its users could not be read.');
    expect(await exported((await startTestServer({ book })).api)).toBe(json);
    expect(readdirSync(book.dataDir).filter((entry) => /damaged-\d+$/.test(entry)).length).toBe(2);
  });
});

describe('a book from an older release', () => {
  it('is backed up as it stands before it is upgraded, and that backup restores', async () => {
    const server = await startTestServer();
    const { api, book } = server;
    await fillVariedBook(server);
    const json = await exported(api);
    const laterTables = [...RECORD_MODELS.slice(3), ...USER_MODELS].reverse();
    await tamper(
      server,
      ...laterTables.map(({ tableName }) => `DROP TABLE ${tableName}`),
      `DELETE FROM migrations WHERE name <> '${MIGRATIONS[0].name}'`,
    );

    expect((await runCash(['verify'], book.env)).stdout).toBe(SOUND);
    const [backup, ...others] = await api.get('/backups');
    expect([backup.reason, others]).toEqual(['before-upgrade', []]);
    const old = JSON.parse(gunzipSync(readFileSync(join(book.dataDir, 'backups', backup.name))).toString());
    expect(old.schema).toBe('001-ledger');

    await tamper(server, `UPDATE entries SET description = 'Changed since'`);
    await api.post(`/backups/${backup.name}/restore`);
    expect(await exported(api)).toBe(json);
  });
});
