import type { StoredEntry } from '../../ledger/entry.js';
import type { LedgerRows } from '../read-ledger.js';
import type { Session } from '../session.js';
import type { Identified, RecordTable, Table } from '../table.js';

/** The part of a write that its own helpers use. */
export interface EntryWriter extends Session {
  readonly ledger: LedgerRows;
  nextId(table: Table): number;
  replaceEntry(before: StoredEntry | null, after: StoredEntry | null, options?: { confirm?: boolean }): void;
  save<Row extends Identified>(
    table: RecordTable<Row>,
    row: Omit<Row, 'balance'> & Identified,
  ): Promise<void>;
}
