import type { Model } from 'sequelize';
import type { StoredEntry } from '../../ledger/entry.js';
import type { DbTransaction } from '../db-transaction.js';
import type { Identified, ModelClass, RecordModel, Row } from '../models/model-class.js';
import type { LedgerRows } from '../read-ledger.js';

/** The part of `UnitOfWork` that its helper classes use. */
export interface EntryWriter extends DbTransaction {
  readonly ledger: LedgerRows;
  nextId(model: ModelClass): number;
  replaceEntry(before: StoredEntry | null, after: StoredEntry | null, options?: { confirm?: boolean }): void;
  save<M extends Model & Identified>(
    model: RecordModel<M>,
    row: Omit<Row<M>, 'balance'> & Identified,
  ): Promise<void>;
}
