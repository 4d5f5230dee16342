// Rough measures of how well a column serves as the running balance. They guide the first choice of columns.
import type { Money } from '../../../contract/money.js';

export interface Step {
  readonly amount: Money;
  /** The balance after the row. Some banks give it only once a day. */
  readonly balance: Money | null;
}

/** How often the balances bear out the amounts, whether the newest or the oldest row comes first. */
export function agreement(steps: readonly Step[]): number {
  return Math.max(countAgreed(steps), countAgreed(steps.toReversed()));
}

/** How well a column fits as the running balance, even if the amounts' signs are missing or reversed. */
export function support(steps: readonly Step[]): number {
  return agreement(steps) + Math.max(countOfSize(steps), countOfSize(steps.toReversed()));
}

function countAgreed(steps: readonly Step[]): number {
  let agreed = 0;
  let reached: Money | null = null;
  for (const { amount, balance } of steps) {
    if (reached !== null) reached += amount;
    if (balance === null) continue;
    if (reached === balance) agreed += 1;
    reached = balance;
  }
  return agreed;
}

/** The rows at which the balance changes by the size of the amount. */
function countOfSize(steps: readonly Step[]): number {
  return steps.filter(({ amount, balance }, at) => {
    const before = steps[at - 1]?.balance ?? null;
    return (
      before !== null && balance !== null && amount !== 0 && Math.abs(balance - before) === Math.abs(amount)
    );
  }).length;
}
