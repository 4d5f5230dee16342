import type { Identified, RecordTable } from '../../database/table.js';
import {
  type AccountRow,
  accounts,
  type RealAccountRow,
  realAccounts,
} from '../../database/tables/accounts.js';
import { book, type BookRow } from '../../database/tables/book.js';
import { ENTRY_RECORD } from '../../database/tables/changes.js';
import { RECORD_TABLES } from '../../database/tables/index.js';
import { referencesTo, type UnitOfWork } from '../../database/write/unit-of-work.js';
import type { StoredEntry } from '../../ledger/entry.js';
import { sampleTransactionsOf, saveAccount, saveRealAccount } from '../accounts/index.js';
import { updateBook } from '../book/index.js';
import type { RecordKey } from './blocked.js';
import { type RecordVersions, tableOf } from './records.js';

/** Puts a record back as it stood before a change, unless another record is in the way, which it then returns. */
export async function restoreRecords(
  write: UnitOfWork,
  record: RecordVersions,
): Promise<RecordKey | undefined> {
  if (record.type === ENTRY_RECORD) {
    const [before, current] = [record.before, record.current] as (StoredEntry | null | undefined)[];
    const restored = before ? withNextVersion(before, current) : null;
    write.replaceEntry(current ?? null, restored, { confirm: true });
    return undefined;
  }

  const table = tableOf(record.type);
  const before = record.before as Identified | null;
  const obstacle = before
    ? await findMissingTarget(write, table, before)
    : await findDependent(write, table, record.recordId);
  if (obstacle) return obstacle;

  if (!before) await write.remove(table, record.recordId);
  else if (table === accounts) await saveAccount(write, before as AccountRow);
  else if (table === realAccounts) await saveRealAccount(write, before as RealAccountRow);
  else if (table === book) await updateBook(write, before as BookRow);
  else await write.save(table, withNextVersion(before, record.current));
  return undefined;
}

/** The version moves on, so that a form opened before the undo is stale. */
function withNextVersion<State extends object>(before: State, current: object | null | undefined): State {
  const { version } = (current ?? before) as { version?: number };
  return version === undefined ? before : { ...before, version: version + 1 };
}

/** A record that the row refers to, and that has been deleted since. */
async function findMissingTarget(
  write: UnitOfWork,
  table: RecordTable,
  row: Identified,
): Promise<RecordKey | undefined> {
  for (const target of RECORD_TABLES) {
    for (const reference of referencesTo(target).filter((candidate) => candidate.table === table)) {
      const id = row[reference.columnName as 'id'] as number | null;
      if (id !== null && !(await write.findOne(target, { id })))
        return { type: target.recordType, recordId: id };
    }
  }
  return undefined;
}

/** A record made since that refers to this one, and would be lost with it. */
async function findDependent(
  write: UnitOfWork,
  table: RecordTable,
  id: number,
): Promise<RecordKey | undefined> {
  const pair = {
    accountId: table === accounts ? id : null,
    realAccountId: table === realAccounts ? id : null,
  };
  const [entry] = await sampleTransactionsOf(write, pair);
  if (entry) return { type: ENTRY_RECORD, recordId: entry.id };
  for (const { table: dependent, columnName } of referencesTo(table)) {
    const row = await write.findOne(dependent, { [columnName]: id });
    if (row) return { type: dependent.recordType, recordId: row.id };
  }
  return undefined;
}
