import type { FileHandle } from 'node:fs/promises';
import { UniqueConstraintError } from 'sequelize';
import { msg } from '../../../contract/message.js';
import { nameKey } from '../../../contract/text.js';
import { AccountModel, type AccountRow } from '../../../database/models/account.js';
import { BookModel } from '../../../database/models/book.js';
import { CounterModel, type CounterRow } from '../../../database/models/counter.js';
import { EntryModel } from '../../../database/models/entry.js';
import { BOOK_MODELS } from '../../../database/models/index.js';
import { RealAccountModel } from '../../../database/models/real-account.js';
import { readBalances } from '../../../database/read-ledger.js';
import { storeEntries } from '../../../database/write/store-entries.js';
import type { UnitOfWork } from '../../../database/write/unit-of-work.js';
import type { StoredEntry } from '../../../ledger/entry.js';
import { clearTable, raiseCounters, readHighestIds } from '../../verify/index.js';
import { UnreadableExport } from './format.js';
import { type Batch, readJson } from './read-json.js';

/** Replaces the book with the book in an export. Users stay, and no id counter goes down. */
export async function replaceBook(write: UnitOfWork, file: FileHandle): Promise<void> {
  // The book's own row is the lock that other servers wait on, so it is updated and never deleted.
  for (const model of BOOK_MODELS.toReversed()) {
    if (model !== BookModel && model !== CounterModel) await clearTable(write, model);
  }
  await write.destroy(CounterModel, { where: { name: 'transactionCount' } });

  for await (const batch of readJson(file)) {
    await store(write, batch).catch((error: unknown) => {
      throw error instanceof UniqueConstraintError ? new UnreadableExport(msg('restore.duplicate')) : error;
    });
  }
  await raiseCounters(write, await readHighestIds(write));
  write.markChanged();
}

async function store(write: UnitOfWork, { model, rows }: Batch): Promise<void> {
  if (model === CounterModel) return raiseCounters(write, rows as CounterRow[]);
  if (model === BookModel) return write.update(BookModel, write.book.id, { ...rows[0] });
  if (model === EntryModel) return storeEntries(write, [], rows as StoredEntry[], await readBalances(write));
  if (model !== AccountModel && model !== RealAccountModel) return write.bulkInsert(model, rows);
  const empty = (rows as AccountRow[]).map((row) => ({ ...row, nameKey: nameKey(row.name), balance: 0 }));
  return write.bulkInsert(model, empty);
}
