import type { IsoDate } from '../../contract/dates.js';
import type { DoubtReason } from '../../contract/duplicates.js';
import type { StatementLine } from '../../ledger/statement-link.js';
import { column, nullable, RecordTable } from '../table.js';

/** A pair that may be one payment: two entries, or an entry and an open occurrence. */
export interface DoubtRow {
  readonly id: number;
  readonly realAccountId: number;
  /** No foreign keys: a doubt rests while one of its entries is deleted, and an undo brings both back. */
  readonly entryId: number;
  readonly otherId: number | null;
  readonly scheduleId: number | null;
  readonly scheduledOn: IsoDate | null;
  readonly reason: DoubtReason;
  /** `keptBoth` is remembered, so that the same pair is not asked about twice. */
  readonly state: 'open' | 'keptBoth';
}

export const doubts = new RecordTable<DoubtRow>('doubts', 'doubt', {
  id: column.id,
  realAccountId: column.reference('real_accounts'),
  entryId: column.integer,
  otherId: nullable(column.integer),
  scheduleId: nullable(column.integer),
  scheduledOn: nullable(column.date),
  reason: column.string(20),
  state: column.string(20),
});

/** What a bank calls a payee, such as "northside animal" for "vet". Both are folded. */
export interface PayeeAliasRow {
  readonly id: number;
  readonly payeeKey: string;
  readonly bankName: string;
}

export const payeeAliases = new RecordTable<PayeeAliasRow>('payee_aliases', 'payeeAlias', {
  id: column.id,
  payeeKey: column.string(255),
  bankName: column.string(255),
});

/** A statement row that no entry stands for any more, kept so that an import knows it again. */
export interface DroppedRow extends StatementLine {
  readonly id: number;
  readonly realAccountId: number;
  /**
   * `deleted` by the user, `replaced` by a later form of the row, `moved` by the bank to another day,
   * or `withdrawn` by the bank, which names such a row by its id alone.
   */
  readonly reason: 'deleted' | 'replaced' | 'moved' | 'withdrawn';
  /** For a moved row, the entry that has its new date. */
  readonly entryId: number | null;
}

export const droppedRows = new RecordTable<DroppedRow>('dropped_rows', 'droppedRow', {
  id: column.id,
  realAccountId: column.reference('real_accounts'),
  reason: column.string(20),
  entryId: nullable(column.integer),
  date: column.date,
  amount: column.money,
  format: column.string(20),
  bankId: nullable(column.string(255)),
  bankText: column.text,
});

export const MATCHING_TABLES: readonly RecordTable[] = [doubts, payeeAliases, droppedRows];
