import type { DbTransaction } from './db-transaction.js';
import { ImportProfileModel, type ImportProfileRow } from './models/import-profile.js';
import type { EntryWriter } from './write/entry-writer.js';

export function readProfile(db: DbTransaction, realAccountId: number): Promise<ImportProfileRow | undefined> {
  return db.findOne(ImportProfileModel, { where: { realAccountId } });
}

export async function updateProfile(
  write: EntryWriter,
  realAccountId: number,
  change: Partial<Omit<ImportProfileRow, 'id' | 'realAccountId'>>,
): Promise<void> {
  if (Object.keys(change).length === 0) return;
  const profile = (await readProfile(write, realAccountId)) ?? {
    id: write.nextId(ImportProfileModel),
    realAccountId,
    fileAccount: null,
    layout: null,
    movedOpening: null,
  };
  await write.save(ImportProfileModel, { ...profile, ...change });
}
