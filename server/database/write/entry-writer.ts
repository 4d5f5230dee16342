import type { StoredEntry } from '../../ledger/entry.js';
import type { LedgerRows } from '../read-ledger.js';
import type { DbTransaction } from '../db-transaction.js';
import type { Identified, RecordTable, Table } from '../table.js';

/** The part of a write that its own helpers use. */
export interface EntryWriter extends DbTransaction {
  readonly ledger: LedgerRows;
  nextId(table: Table): number;
  replaceEntry(before: StoredEntry | null, after: StoredEntry | null, options?: { confirm?: boolean }): void;
  save<Row extends Identified>(
    table: RecordTable<Row>,
    row: Omit<Row, 'balance'> & Identified,
  ): Promise<void>;
}
