import type { FileHandle } from 'node:fs/promises';
import type { Backup, Restoration } from '../../contract/backups.js';
import { Refusal } from '../../contract/refusal.js';
import { readCounters, readLedger } from '../../database/read-ledger.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import type { Context } from '../../routing/route.js';
import { replaceBook } from '../exports/index.js';
import { BackupFolder } from './backup-folder.js';
import { isNewBook, makeBackup } from './make-backup.js';
import { restoreReceipts } from './receipt-folder.js';

/**
 * Replaces the book with the book in a file that has passed `checkRestorable`. The present book is backed up
 * under the same lock, so that no write is lost between the backup and the restore.
 */
export async function restore(
  context: Context,
  write: UnitOfWork,
  file: FileHandle,
  fileFolder?: string,
): Promise<Restoration> {
  const previous = await backUpPresentBook(context);
  await replaceBook(write, file);
  const missingAttachmentCount = await restoreReceipts(write, [
    new BackupFolder(context.dataDir).path,
    ...(fileFolder ? [fileFolder] : []),
  ]);
  return {
    ...(missingAttachmentCount > 0 && { missingAttachmentCount }),
    accountCount: (await readLedger(write)).accounts.size,
    transactionCount: (await readCounters(write)).get('transactionCount') ?? 0,
    previous,
  };
}

// A book too damaged to back up must still be restorable, so only a disk or database outage is passed on.
async function backUpPresentBook(context: Context): Promise<Backup | null> {
  try {
    return (await isNewBook(context)) ? null : await makeBackup(context, 'before-restore');
  } catch (error) {
    if (error instanceof Refusal && error.code === 'unavailable') throw error;
    return null;
  }
}
