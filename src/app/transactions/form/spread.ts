import { apportion, type Money } from '@contract/money';

export function sumGiven(amounts: readonly (Money | null)[]): Money {
  return amounts.reduce<Money>((sum, amount) => sum + (amount ?? 0), 0);
}

/**
 * Makes the parts add up to the total. What is left goes evenly to the empty parts; with none of those it is
 * shared in proportion, as a tax or a discount on a receipt is.
 */
export function spread(total: Money, amounts: readonly (Money | null)[]): Money[] {
  const given = sumGiven(amounts);
  if (amounts.includes(null) && given <= total) {
    const shares = apportion(
      total - given,
      amounts.map((amount) => Number(amount === null)),
    );
    return shares.map((share, index) => share + (amounts[index] ?? 0));
  }
  return apportion(
    total,
    amounts.map((amount) => (given === 0 ? 1 : (amount ?? 0))),
  );
}
