import type { FileHandle } from 'node:fs/promises';
import { z } from 'zod';
import { backupSchema, type Restoration, restorationSchema } from '../../contract/backups.js';
import { type Call, type Route, route } from '../../routing/route.js';
import { sendDownload } from '../../routing/send-download.js';
import { checkRestorable } from '../exports/index.js';
import { BackupFolder } from './backup-folder.js';
import { makeBackup } from './make-backup.js';
import { receiveUpload } from './receive-upload.js';
import { restore } from './restore.js';

const GZIP = 'application/gzip';

export const backupRoutes: readonly Route[] = [
  route(
    {
      method: 'get',
      path: '/backups',
      summary: 'List the backups, newest first',
      answer: z.array(backupSchema),
    },
    ({ dataDir }) => new BackupFolder(dataDir).list(),
  ),
  route(
    { method: 'post', path: '/backups', summary: 'Make a backup', answer: backupSchema, status: 201 },
    (call) => makeBackup(call, 'manual'),
  ),
  route(
    { method: 'get', path: '/backups/:name', summary: 'Download a backup', givesFile: [GZIP] },
    ({ dataDir, params, http: { response } }) =>
      new BackupFolder(dataDir).read(params.name, (file, { name, bytes }) => {
        response.set('Content-Length', String(bytes));
        return sendDownload(response, { name, mediaType: GZIP }, file.createReadStream());
      }),
  ),
  route(
    {
      method: 'post',
      path: '/backups/:name/restore',
      isLong: true,
      summary: 'Replace the book with a backup',
      answer: restorationSchema,
    },
    (call) => new BackupFolder(call.dataDir).read(call.params.name, (file) => checkAndRestore(call, file)),
  ),
  route(
    {
      method: 'post',
      path: '/restore',
      isLong: true,
      summary: 'Replace the book with an uploaded backup or JSON export',
      takesFile: true,
      answer: restorationSchema,
    },
    (call) =>
      new BackupFolder(call.dataDir).withDraft(async ({ file }) => {
        return checkAndRestore(call, file, await receiveUpload(call.http.request, file));
      }),
  ),
];

async function checkAndRestore(
  call: Call<string, unknown, unknown>,
  file: FileHandle,
  digest?: string,
): Promise<Restoration> {
  await checkRestorable(file);
  return call.write((write) => restore(call, write, file), digest);
}
