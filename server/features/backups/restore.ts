import type { FileHandle } from 'node:fs/promises';
import type { Backup, Restoration } from '../../contract/backups.js';
import { Refusal } from '../../contract/refusal.js';
import { readCounters, readLedger } from '../../database/read-ledger.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import type { Context } from '../../routing/route.js';
import { replaceBook } from '../exports/index.js';
import { isNewBook, makeBackup } from './make-backup.js';

/**
 * Replaces the book with that of a file which has passed `checkRestorable`. The present book is backed up
 * under the same lock, so no write can fall between the two and be lost.
 */
export async function restore(context: Context, write: UnitOfWork, file: FileHandle): Promise<Restoration> {
  const previous = await backUpPresentBook(context);
  await replaceBook(write, file);
  return {
    accountCount: (await readLedger(write)).accounts.size,
    transactionCount: (await readCounters(write)).get('transactionCount') ?? 0,
    previous,
  };
}

// Damage is what a restore is for, so only a failure of the disk or the database stops it.
async function backUpPresentBook(context: Context): Promise<Backup | null> {
  try {
    return (await isNewBook(context)) ? null : await makeBackup(context, 'before-restore');
  } catch (error) {
    if (error instanceof Refusal && error.code === 'unavailable') throw error;
    return null;
  }
}
