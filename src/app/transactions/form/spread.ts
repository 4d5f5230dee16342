import type { Money } from '@contract/money';

/** Shares out the total in proportion to the weights. The odd cents go to the largest remainders. */
function apportion(total: Money, weights: readonly number[]): Money[] {
  const sum = BigInt(weights.reduce((a, b) => a + b, 0));
  const exact = weights.map((weight) => BigInt(total) * BigInt(weight));
  const shares = exact.map((product) => Number(product / sum));
  const oddCents = total - shares.reduce((a, b) => a + b, 0);
  const lucky = exact
    .map((product, index) => ({ index, remainder: Number(product % sum) }))
    .sort((a, b) => b.remainder - a.remainder)
    .slice(0, oddCents)
    .map(({ index }) => index);
  return shares.map((share, index) => share + Number(lucky.includes(index)));
}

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
