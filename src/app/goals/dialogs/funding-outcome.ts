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
  return {
    shares,
    total,
    left: preview.available - total,
    shortfalls,
    unfunded: sumAmounts(shortfalls),
  };
}
