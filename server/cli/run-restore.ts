import { existsSync, statSync } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { plural } from '../contract/text.js';
import { BackupFolder, isFileDamage, restore, setAside } from '../features/backups/index.js';
import { checkRestorable } from '../features/exports/index.js';
import { type BookSettings, readBookSettings } from './settings.js';
import { withBook } from './with-book.js';

export async function runRestore(path: string): Promise<void> {
  const settings = readBookSettings();
  const file = await openFile(path, new BackupFolder(settings.dataDir));
  try {
    await checkRestorable(file);
    await restoreInto(settings, file, dirname(path)).catch(async (error: unknown) => {
      if (!('file' in settings.location && isFileDamage(error))) throw error;
      const { path: aside, hasKeptUsers } = await setAside(settings.location.file, new Date());
      console.log(`The database file was damaged, and is now ${aside}. If cash is running, start it again.`);
      if (!hasKeptUsers)
        console.log('Its users could not be read. If it had any, add them with "cash user add".');
      await restoreInto(settings, file, dirname(path));
    });
  } finally {
    await file.close();
  }
}

async function restoreInto(settings: BookSettings, file: FileHandle, folder: string): Promise<void> {
  const { result } = await withBook(
    (context) => context.database.write({}, (write) => restore(context, write, file, folder)),
    settings,
  );
  const { accountCount, transactionCount, missingAttachmentCount, previous } = result;
  console.log(`Restored ${plural(accountCount, 'account')} and ${plural(transactionCount, 'transaction')}.`);
  if (missingAttachmentCount)
    console.log(
      `Not found: ${plural(missingAttachmentCount, 'receipt')}. Put the backups' folder "receipts" beside the file, and restore again.`,
    );
  if (previous) console.log(`The book as it was is in the backup ${previous.name}.`);
}

async function openFile(path: string, backups: BackupFolder): Promise<FileHandle> {
  const found = [path, join(backups.path, path)].find((candidate) => existsSync(candidate));
  if (found === undefined) throw new Error(`There is no file ${path}.`);
  // A restore reads the file twice, which rules out a pipe.
  if (!statSync(found).isFile()) throw new Error(`Give a file to restore, which ${path} is not.`);
  return open(found).catch((cause: unknown) => {
    throw new Error(`cash is not allowed to read ${path}.`, { cause });
  });
}
