import { readdirSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { startTestServer } from '../../testing/test-server.js';
import { download, exported } from '../exports/testing/exported.js';
import { fillVariedBook, tamper } from '../verify/testing/varied-book.js';
import { makeDailyBackup } from './make-backup.js';

const filesOf = ({ book }) => readdirSync(join(book.dataDir, 'backups')).sort();

describe('making a backup', () => {
  it('gives a private, gzipped JSON export that is listed and can be downloaded', async () => {
    const server = await startTestServer();
    const { api, book } = server;
    expect(await api.get('/backups')).toEqual([]);
    await fillVariedBook(server);
    const [first, second] = [await api.post('/backups'), await api.post('/backups')];

    const bytes = await download(api, `/backups/${first.name}`);
    expect(gunzipSync(bytes).toString()).toBe(await exported(api));
    expect(first).toEqual({
      name: 'cash-2026-03-15-120000-manual.json.gz',
      at: '2026-03-15T12:00:00.000Z',
      reason: 'manual',
      bytes: bytes.length,
    });
    expect(await api.get('/backups')).toEqual([second, first]);
    if (process.platform !== 'win32') {
      const modes = readdirSync(book.dataDir, { recursive: true, encoding: 'utf8' }).map(
        (name) => statSync(join(book.dataDir, name)).mode & 0o077,
      );
      expect(new Set(modes)).toEqual(new Set([0]));
    }
    for (const name of ['cash-2020-01-01-000000-daily.json.gz', '..%2Fcash.sqlite']) {
      expect(await api.refusal('GET', `/backups/${name}`)).toBe('404 not_found');
      expect(await api.refusal('POST', `/backups/${name}/restore`)).toBe('404 not_found');
    }
  });

  it('happens once a day, even with two servers, and thins out only its own files', async () => {
    const server = await startTestServer();
    const other = await startTestServer({ book: server.book });
    await makeDailyBackup(server.context);
    expect(await server.api.get('/backups'))
      .withContext('of a new book')
      .toEqual([]);

    await server.api.addBank('Checking', 100);
    await Promise.all([server, other, server].map(({ context }) => makeDailyBackup(context)));
    await makeDailyBackup(other.context);
    expect(filesOf(server)).toEqual(['cash-2026-03-15-120000-daily.json.gz']);

    const folder = join(server.book.dataDir, 'backups');
    writeFileSync(join(folder, 'notes.txt'), 'Mine');
    writeFileSync(join(folder, 'daily-2026-03-16.partial'), 'Left by a server that was killed');
    utimesSync(join(folder, 'daily-2026-03-16.partial'), 0, 0);
    for (let day = 16; day <= 24; day += 1) {
      server.clock.now = new Date(`2026-03-${day}T00:05:00Z`);
      await makeDailyBackup(server.context);
    }
    expect(
      filesOf(server)
        .map((name) => name.replace(/^cash-2026-03-(\d\d).*/, '$1'))
        .join(' '),
    ).toBe('15 18 19 20 21 22 23 24 notes.txt');
  });

  it('leaves nothing behind if it does not read back, or the server is stopping', async () => {
    const server = await startTestServer();
    await fillVariedBook(server);
    await makeDailyBackup(server.context, AbortSignal.abort());
    await tamper(server, 'UPDATE postings SET amount = -1 WHERE transactionId = 7');
    expect((await server.api.send('POST', '/backups')).body.detail).toBe(
      'The backup was not kept, because the postings of transaction 7 do not fit its amount and accounts. Run "cash verify" to check the book.',
    );
    expect(filesOf(server)).toEqual([]);
  });

  it('says so if the folder cannot be written, and then no restore goes ahead', async () => {
    const server = await startTestServer();
    await server.api.addBank('Checking', 100);
    writeFileSync(join(server.book.dataDir, 'backups'), 'A file in the way');
    const { status, body } = await server.api.send('POST', '/backups');
    expect([status, body.detail]).toEqual([503, jasmine.stringMatching(/^cash cannot write to .*backups/)]);
    expect(await server.api.refusal('POST', '/restore', Buffer.from(await exported(server.api)))).toBe(
      '503 unavailable',
    );
  });
});
