import { writeFile } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type { Backup, BackupReason } from '../../contract/backups.js';
import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import { readCounters } from '../../database/read-ledger.js';
import type { Context } from '../../routing/route.js';
import { checkIntact, checkRestorable, UnreadableExport, writeJson } from '../exports/index.js';
import { type BackupDraft, BackupFolder, DraftTaken } from './backup-folder.js';
import { keepReceipts } from './receipt-folder.js';
import { expiredBackups } from './thin-out.js';

/**
 * Writes a snapshot of the book and reads it back. Only then is the file kept, and old backups thinned out.
 */
export function makeBackup(context: Context, reason: BackupReason): Promise<Backup> {
  return new BackupFolder(context.dataDir).withDraft((draft) => fill(context, draft, reason));
}

/** Makes the backup of this UTC day, unless it exists, another server is making it, or the book is new. */
export async function makeDailyBackup(context: Context, signal?: AbortSignal): Promise<void> {
  const folder = new BackupFolder(context.dataDir);
  const today = context.database.clock().toISOString().slice(0, 10);
  const isMade = async (): Promise<boolean> =>
    (await folder.list()).some(({ at, reason }) => reason === 'daily' && at.startsWith(today));
  if ((await isMade()) || (await isNewBook(context))) return;
  try {
    await folder.withDraft(async (draft) => {
      if (!(await isMade())) await fill(context, draft, 'daily', signal);
    }, `daily-${today}`);
  } catch (error) {
    if (!(error instanceof DraftTaken || signal?.aborted)) throw error;
  }
}

export async function isNewBook({ database }: Context): Promise<boolean> {
  return (await database.read(readCounters)).size === 0;
}

async function fill(
  { database, dataDir }: Context,
  draft: BackupDraft,
  reason: BackupReason,
  signal?: AbortSignal,
): Promise<Backup> {
  const now = database.clock();
  const folder = new BackupFolder(dataDir);
  // A manual backup is made to be carried away, so it holds everything.
  const withReceipts = reason === 'manual';
  await database.readInBackground(async (db) => {
    // A restore drops the book's own receipts, and the folder's copies are then the only ones.
    if (!withReceipts)
      await keepReceipts(db, folder.path, { signal, checksCopies: reason === 'before-restore' });
    await pipeline(
      writeJson(db, { withReceipts }),
      createGzip({ level: 3 }),
      (bytes) => writeFile(draft.file, bytes),
      { signal },
    );
  });
  await readBack(draft, reason, signal);

  const backup = await folder.keep(draft, reason, now);
  for (const { name } of expiredBackups(await folder.list())) {
    if (name !== backup.name) await folder.remove(name);
  }
  return backup;
}

// Daily and manual backups must be restorable, so that a damaged book cannot push out good backups. A
// `before-…` backup only has to be intact: a damaged book is still worth a copy before it is changed.
async function readBack({ file }: BackupDraft, reason: BackupReason, signal?: AbortSignal): Promise<void> {
  try {
    await (reason.startsWith('before-') ? checkIntact(file) : checkRestorable(file, signal));
  } catch (error) {
    if (!(error instanceof UnreadableExport)) throw error;
    throw new Refusal('internal_error', msg('backup.notKept', { fault: error.fault }));
  }
}
