import { type Money, negate } from '../contract/money.js';
import type { Posting } from '../contract/transactions.js';
import { drawFromPot, homeOf } from './draw.js';
import type { Share } from './holdings.js';
import { type Ledger, type LedgerAccount, sideOf } from './ledger.js';

export interface ForeignPayment {
  readonly pot: LedgerAccount;
  /** In another currency than the pot. */
  readonly realAccountId: number;
  /** What the bank sees, and what the pot gains. Both are negative for an expense. */
  readonly change: Money;
  readonly convertedChange: Money;
  readonly drawnBefore: readonly Share[];
}

/**
 * The postings of a pot's income or expense at a bank in another currency, where the pot can hold no money.
 * That bank's free money pays, and what the pot gives up becomes free money where it lay.
 */
export function foreignPaymentPostings(ledger: Ledger, payment: ForeignPayment): Posting[] {
  const { pot, realAccountId, change, convertedChange, drawnBefore } = payment;
  const shares =
    convertedChange > 0
      ? [{ realAccountId: homeOf(ledger, pot).realAccountId, amount: convertedChange }]
      : drawFromPot(ledger, {
          pot,
          amount: negate(convertedChange),
          destinationId: realAccountId,
          drawnBefore,
        }).map((share) => ({ ...share, amount: negate(share.amount) }));
  return [
    { ...sideOf(ledger, realAccountId, 'realAccountId'), amount: change },
    ...shares.flatMap((share) => [
      { accountId: pot.id, ...share },
      { ...sideOf(ledger, share.realAccountId, 'realAccountId'), amount: negate(share.amount) },
    ]),
  ];
}
