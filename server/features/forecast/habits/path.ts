import { negate } from '../../../contract/money.js';
import type { Posting } from '../../../contract/transactions.js';
import type { Side } from '../../../ledger/ledger.js';

/** The holding that money leaves, and the one that it reaches. One of them is absent for an income or expense. */
export interface Path {
  readonly from?: Side;
  readonly to?: Side;
}

export interface Pace extends Path {
  /** In minor units, but may have a fraction. */
  readonly perDay: number;
}

export function postingsAlong({ from, to, amount }: Path & { readonly amount: number }): Posting[] {
  const postings: Posting[] = [];
  if (from)
    postings.push({ accountId: from.accountId, realAccountId: from.realAccountId, amount: negate(amount) });
  if (to) postings.push({ accountId: to.accountId, realAccountId: to.realAccountId, amount });
  return postings;
}
