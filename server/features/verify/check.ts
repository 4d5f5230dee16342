import type { DbTransaction } from '../../database/db-transaction.js';
import type { Subject } from '../../database/models/totals.js';
import type { LedgerRows } from '../../database/read-ledger.js';

/**
 * Compares stored data with the data that it is derived from. Each fault is a sentence
 * that says where it is.
 */
export type Check = (db: DbTransaction, ledger: LedgerRows) => Promise<string[]>;

/** The most faults of one kind. A badly damaged book would otherwise give a line for each of its rows. */
export const MAX_FAULTS = 20;

export function nameOf(ledger: LedgerRows, { scope, subjectId }: Subject): string {
  if (scope === 'book') return 'the book';
  return scope === 'account'
    ? (ledger.accounts.get(subjectId)?.name ?? `the missing account ${subjectId}`)
    : `the real account ${ledger.realAccounts.get(subjectId)?.name ?? subjectId}`;
}
