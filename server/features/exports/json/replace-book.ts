import type { FileHandle } from 'node:fs/promises';
import { UniqueConstraintError } from 'sequelize';
import { nameKey } from '../../../contract/text.js';
import { type AccountRow, accounts, realAccounts } from '../../../database/tables/accounts.js';
import { book, type CounterRow, counters } from '../../../database/tables/book.js';
import { BOOK_TABLES } from '../../../database/tables/index.js';
import { entries } from '../../../database/tables/log.js';
import { storeEntries } from '../../../database/write/store-entries.js';
import type { UnitOfWork } from '../../../database/write/unit-of-work.js';
import type { StoredEntry } from '../../../ledger/entry.js';
import { clearTable, raiseCounters, readHighestIds } from '../../verify/index.js';
import { UnreadableExport } from './format.js';
import { type Batch, readJson } from './read-json.js';

/** Puts the book of an export in place of the present one. Users, and the ids given out so far, stay. */
export async function replaceBook(write: UnitOfWork, file: FileHandle): Promise<void> {
  // The book's own row is the lock that other servers wait on, so it is updated and never deleted.
  for (const table of BOOK_TABLES.toReversed()) {
    if (table !== book && table !== counters) await clearTable(write, table);
  }
  await write.update(counters, { value: 0 }, { name: 'transactionCount' });

  for await (const batch of readJson(file)) {
    await store(write, batch).catch((error: unknown) => {
      throw error instanceof UniqueConstraintError
        ? new UnreadableExport('it holds the same thing twice')
        : error;
    });
  }
  await raiseCounters(write, await readHighestIds(write));
  write.markChanged();
}

function store(write: UnitOfWork, { table, rows }: Batch): Promise<void> {
  if (table === counters) return raiseCounters(write, rows as CounterRow[]);
  if (table === book) return write.update(book, { ...rows[0] }, { id: write.book.id });
  if (table === entries) return storeEntries(write, [], rows as StoredEntry[]);
  if (table !== accounts && table !== realAccounts) return write.insert(table, rows);
  const empty = (rows as AccountRow[]).map((row) => ({ ...row, nameKey: nameKey(row.name), balance: 0 }));
  return write.insert(table, empty);
}
