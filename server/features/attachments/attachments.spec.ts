import { randomBytes } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MAX_ATTACHMENT_BYTES } from '../../contract/limits.js';
import { hashOfContent } from '../../formats/content-hash.js';
import type { ApiClient } from '../../testing/api-client.js';
import { runCash } from '../../testing/cash-command.js';
import { scratchBook, scratchFolder } from '../../testing/scratch-book.js';
import { startTestServer } from '../../testing/test-server.js';
import { makeDailyBackup } from '../backups/make-backup.js';
import { entries, importLines } from '../imports/testing/statements.js';
import { findFaults } from '../verify/index.js';

const fileOf = (start: string, size = 100) =>
  new Uint8Array(Buffer.concat([Buffer.from(start, 'latin1'), randomBytes(size - start.length)]));
const photo = (size?: number) => fileOf('\xff\xd8\xff\xe0', size);

async function download(api: ApiClient, id: number) {
  const response = await fetch(`${api.url}/api/attachments/${id}`);
  return {
    status: response.status,
    headers: response.headers,
    hash: hashOfContent(new Uint8Array(await response.arrayBuffer())),
  };
}

async function bookWithReceipt(size = 900_000) {
  const server = await startTestServer();
  const { api } = server;
  const bank = await api.addBank('Checking', 100_00);
  const entry = await api.move(bank, null, 450, { payee: 'Bakery' });
  const bytes = photo(size);
  const path = `/entries/${entry.id}/attachments`;
  const receipt = await api.post(`${path}?name=till.jpg`, bytes);
  return {
    ...server,
    bank,
    entry,
    path,
    bytes,
    receipt,
    hash: hashOfContent(bytes),
    backups: join(server.book.dataDir, 'backups'),
  };
}

describe('a receipt', () => {
  it('of 25 MB comes back as it went in, and one byte more is refused', async () => {
    const { api, entry, path, receipt, hash } = await bookWithReceipt(MAX_ATTACHMENT_BYTES);
    expect(receipt).toEqual({
      id: 1,
      entryId: entry.id,
      name: 'till.jpg',
      type: 'image/jpeg',
      size: MAX_ATTACHMENT_BYTES,
    });
    expect((await download(api, 1)).hash).toBe(hash);
    expect(await api.refusal('POST', path, photo(MAX_ATTACHMENT_BYTES + 1))).toBe('413 too_large');
    expect(await api.get(path)).toEqual([receipt]);
  });

  it('has the type of its content, and is never served as a page', async () => {
    const { api, path } = await bookWithReceipt(100);
    for (const start of ['<html><script>', '<svg xmlns="">', 'MZ'])
      expect(await api.refusal('POST', `${path}?name=a.jpg`, fileOf(start))).toBe('422 unreadable_file');
    expect(await api.refusal('POST', path, new Uint8Array())).toBe('422 unreadable_file');
    expect(await api.refusal('POST', '/entries/99/attachments', photo())).toBe('404 not_found');
    for (const [start, type] of [
      ['%PDF-1.7', 'application/pdf'],
      ['RIFF\n\0\0\0WEBP', 'image/webp'],
      ['\0\0\0\x18ftypheic', 'image/heic'],
    ])
      expect((await api.post(path, fileOf(start))).type).toBe(type);

    const { id } = await api.post(
      `${path}?name=${encodeURIComponent('../a"\r\nb.html')}`,
      fileOf('GIF89a<script>'),
    );
    const { headers } = await download(api, id);
    expect(
      ['Content-Type', 'Content-Disposition', 'X-Content-Type-Options', 'Content-Security-Policy'].map(
        (name) => headers.get(name),
      ),
    ).toEqual([
      'image/gif',
      'attachment; filename="a\\" b.html.gif"',
      'nosniff',
      "default-src 'none'; sandbox",
    ]);
  });

  it('marks its row in the log, which can be filtered by it', async () => {
    const { api } = await bookWithReceipt(100);
    expect((await entries(api)).map(({ attachmentCount }) => attachmentCount)).toEqual([1, undefined]);
    expect((await entries(api, 'hasAttachment=true')).map(({ payee }) => payee)).toEqual(['Bakery']);
    expect((await api.get('/entries/summary?hasAttachment=false')).sum).toBe(100_00);
  });

  it('is attached once for one key', async () => {
    const { api, path, bytes } = await bookWithReceipt(100);
    const send = () => api.send('POST', path, bytes, { 'Idempotency-Key': 'k' });
    expect((await send()).body).toEqual((await send()).body);
    expect((await api.get(path)).length).toBe(2);
  });

  it('comes back when its removal, or the deletion of its entry, is undone', async () => {
    const { api, entry, hash } = await bookWithReceipt();
    for (const path of ['/attachments/1', `/entries/${entry.id}`]) {
      await api.delete(path);
      expect((await download(api, 1)).status).toBe(404);
      await api.post('/undo', {});
      expect((await download(api, 1)).hash).toBe(hash);
    }
  });

  it('goes along in a merge, from either row, and back when that is undone', async () => {
    const { api, bank, entry, path } = await bookWithReceipt(100);
    await importLines(api, bank, ['03-02 -450 POS 8841']);
    const [imported] = await entries(api, 'needsReview=true');
    await api.post(`/entries/${imported.id}/attachments`, photo());
    const merged = await api.post(`/entries/${imported.id}/merge`, { otherId: entry.id });
    expect((await api.get(`/entries/${merged.id}/attachments`)).length).toBe(2);
    await api.post('/undo', {});
    expect((await api.get(path)).map(({ id }) => id)).toEqual([1]);
  });
});

describe('receipts in backups', () => {
  it('are in the file of a manual backup, which restores them on SQLite, removed ones too', async () => {
    const { api, backups, hash } = await bookWithReceipt();
    await api.delete('/attachments/1');
    const { name } = await api.post('/backups');
    const folder = scratchFolder();
    const { api: other } = await startTestServer({
      book: { dataDir: folder, location: { file: join(folder, 'cash.sqlite') }, env: {} } as never,
    });
    await other.post('/restore', new Uint8Array(readFileSync(join(backups, name))));
    await other.post('/undo', {});
    expect((await download(other, 1)).hash).toBe(hash);

    const { name: again } = await other.post('/backups');
    const { api: third, database } = await startTestServer();
    await third.post('/restore', new Uint8Array(readFileSync(join(folder, 'backups', again))));
    expect([(await download(third, 1)).hash, await findFaults(database)]).toEqual([hash, []]);
  });

  it('lie once beside the daily backups, which restore them from there', async () => {
    const { api, context, clock, backups, hash } = await bookWithReceipt();
    for (const day of ['16', '17']) {
      clock.now = new Date(`2026-03-${day}T12:00:00Z`);
      await makeDailyBackup(context);
    }
    const [{ name, bytes }] = await api.get('/backups');
    expect([
      bytes < 10_000,
      readdirSync(join(backups, 'receipts')),
      statSync(join(backups, 'receipts', hash)).size,
    ]).toEqual([true, [hash], 900_000]);
    await api.post(`/backups/${name}/restore`);
    expect((await download(api, 1)).hash).toBe(hash);

    const [copy, book] = [scratchFolder(), await scratchBook()];
    cpSync(backups, copy, { recursive: true });
    await runCash(['restore', join(copy, name)], book.env);
    expect((await download((await startTestServer({ book })).api, 1)).hash).toBe(hash);
  });

  it('are named as missing where that folder lacks them whole, until they are attached again', async () => {
    const { api, context, backups, path, bytes, hash } = await bookWithReceipt();
    await makeDailyBackup(context);
    writeFileSync(join(backups, 'receipts', hash), 'damaged');
    const { api: other } = await startTestServer();
    const [{ name }] = await api.get('/backups');
    expect(
      (await other.post('/restore', new Uint8Array(readFileSync(join(backups, name)))))
        .missingAttachmentCount,
    ).toBe(1);
    expect((await other.send('GET', '/attachments/1')).body.detail).toContain(
      'till.jpg was not in the backup',
    );
    await other.post(path, bytes);
    expect((await download(other, 1)).hash).toBe(hash);
  });

  it("survive the restore of a daily backup though the folder's copy is damaged, if the book has them", async () => {
    const { api, context, backups, hash } = await bookWithReceipt();
    await makeDailyBackup(context);
    writeFileSync(join(backups, 'receipts', hash), 'damaged');
    await api.post(`/backups/${(await api.get('/backups'))[0].name}/restore`);
    expect((await download(api, 1)).hash).toBe(hash);
  });
});
