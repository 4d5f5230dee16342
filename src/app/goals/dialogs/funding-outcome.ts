import type { FundingPreview } from '@contract/goals';
import { type Money, sumAmounts } from '@contract/money';

export interface FundingShare {
  readonly accountId: number;
  readonly amount: Money;
}

export interface FundingOutcome {
  /** Those above zero. */
  readonly shares: FundingShare[];
  readonly total: Money;
  /** Below zero where more is shared out than is free. */
  readonly left: Money;
  /** The part of the free money that the proposal leaves alone, since bills need it. */
  readonly keptForBills: Money;
  /** How much of that the user's own amounts take. */
  readonly unsafe: Money;
  /** What each pot would still need. More than enough for one pot does nothing for another. */
  readonly shortfalls: FundingShare[];
  readonly unfunded: Money;
}

/** What a preview comes to with the amounts as the user has edited them. */
export function outcomeOf(preview: FundingPreview, amounts: readonly (Money | null)[]): FundingOutcome {
  const edited = preview.shares.map((share, index) => ({ ...share, amount: amounts[index] ?? 0 }));
  const shares = edited
    .map(({ accountId, amount }) => ({ accountId, amount }))
    .filter(({ amount }) => amount > 0);
  const shortfalls = edited
    .map(({ accountId, needed, amount }) => ({ accountId, amount: needed - amount }))
    .filter(({ amount }) => amount > 0);
  const total = sumAmounts(shares);
  // A proposal goes beyond what is safe only to fill a pot for its own bill.
  const allowed = Math.max(preview.safe, sumAmounts(preview.shares));
  const added = sumAmounts(
    edited.map(({ amount }, index) => ({
      amount: Math.max(0, amount - (preview.shares[index]?.amount ?? 0)),
    })),
  );
  return {
    shares,
    total,
    left: preview.available - total,
    keptForBills: Math.max(0, preview.available - allowed),
    unsafe: Math.max(0, added - Math.max(0, preview.safe - (total - added))),
    shortfalls,
    unfunded: sumAmounts(shortfalls),
  };
}
