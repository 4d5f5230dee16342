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
import { expiredBackups } from './thin-out.js';

/** Writes one snapshot of the book, reads it back, and only then lets it count and thins out the old ones. */
export function makeBackup(context: Context, reason: BackupReason): Promise<Backup> {
  return new BackupFolder(context.dataDir).withDraft((draft) => fill(context, draft, reason));
}

/** Makes the backup of this day in UTC, unless it exists, another server is at it, or the book is new. */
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
  await database.readInBackground((db) =>
    pipeline(writeJson(db), createGzip({ level: 3 }), (bytes) => writeFile(draft.file, bytes), {
      signal,
    }),
  );
  await readBack(draft, reason, signal);

  const folder = new BackupFolder(dataDir);
  const backup = await folder.keep(draft, reason, now);
  for (const { name } of expiredBackups(await folder.list())) {
    if (name !== backup.name) await folder.remove(name);
  }
  return backup;
}

// A damaged book must not push out good backups, but is still worth a copy before it is replaced or changed.
async function readBack({ file }: BackupDraft, reason: BackupReason, signal?: AbortSignal): Promise<void> {
  try {
    await (reason.startsWith('before-') ? checkIntact(file) : checkRestorable(file, signal));
  } catch (error) {
    if (!(error instanceof UnreadableExport)) throw error;
    throw new Refusal('internal_error', msg('backup.notKept', { fault: error.fault }));
  }
}
