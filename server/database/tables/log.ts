import type { IsoDate } from '../../contract/dates.js';
import type { LedgerCase, Posting } from '../../contract/transactions.js';
import type { StoredEntry, StoredMovement, StoredTransaction } from '../../ledger/entry.js';
import { byDefault, column, nullable, primary, Table } from '../table.js';

export type EntryRow = Omit<StoredEntry, 'transactions' | 'bankMovements'>;

export const entries = new Table<EntryRow>('entries', {
  id: column.id,
  kind: column.string(20),
  date: column.date,
  description: column.text,
  payee: nullable(column.string(200)),
  version: column.integer,
  needsReview: column.boolean,
  bankTransfer: nullable(column.json),
});

/** `date`, `payeeKey`, `tags` and `searchText` follow from the entry, and let the log be filtered on this table alone. */
export interface TransactionRow extends Omit<StoredTransaction, 'case' | 'postings'> {
  readonly entryId: number;
  readonly ledgerCase: LedgerCase;
  readonly date: IsoDate;
  /** The folded payee, or '' for none. */
  readonly payeeKey: string;
  /** Each tag between spaces, as in ' bike gift ', or '' for none. */
  readonly tags: string;
  readonly searchText: string;
}

export const transactions = new Table<TransactionRow>('transactions', {
  id: column.id,
  entryId: column.reference('entries'),
  date: column.date,
  kind: column.string(20),
  amount: column.money,
  sourceId: nullable(column.reference('accounts')),
  targetId: nullable(column.reference('accounts')),
  realAccountId: nullable(column.reference('real_accounts')),
  ledgerCase: column.string(1),
  payeeKey: column.string(255),
  tags: column.text,
  searchText: column.text,
  note: column.text,
});

export interface PostingRow extends Posting {
  readonly transactionId: number;
}

export const postings = new Table<PostingRow>('postings', {
  transactionId: primary(column.reference('transactions')),
  accountId: primary(column.reference('accounts')),
  realAccountId: primary(column.reference('real_accounts')),
  amount: column.money,
});

export interface MovementRow extends StoredMovement {
  readonly entryId: number;
  /** The entry's date. The bank's is `bookedOn`. */
  readonly date: IsoDate;
  /** Whether it is one side of a transfer between real accounts. */
  readonly isTransfer: boolean;
}

export const bankMovements = new Table<MovementRow>('bank_movements', {
  entryId: primary(column.reference('entries')),
  realAccountId: primary(column.reference('real_accounts')),
  date: column.date,
  amount: column.money,
  state: column.string(20),
  isTransfer: column.boolean,
  bookedOn: nullable(column.date),
  importKey: nullable(column.string(100)),
  bankId: nullable(column.string(255)),
  bankText: nullable(column.text),
  matched: byDefault(column.boolean, false),
  outOfOpening: byDefault(column.boolean, false),
});
