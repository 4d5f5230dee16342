import type { Money } from '../../../contract/money.js';

export interface Step {
  readonly amount: Money;
  /** The balance after the row. Some banks give it only once a day. */
  readonly balance: Money | null;
}

export interface Trace {
  /** How many times the amounts lead from one balance to the next. */
  readonly agreed: number;
  /** The positions of the balances that do not follow from the amounts. */
  readonly breaks: readonly number[];
}

/** Follows the running balance through the steps, which are oldest first. */
export function trace(steps: readonly Step[]): Trace {
  const breaks: number[] = [];
  let agreed = 0;
  let reached: Money | null = null;
  for (const [at, { amount, balance }] of steps.entries()) {
    if (reached !== null) reached += amount;
    if (balance === null) continue;
    if (reached === balance) agreed += 1;
    else if (reached !== null) breaks.push(at);
    reached = balance;
  }
  return { agreed, breaks };
}

/** How often the balances bear out the amounts, whether the newest or the oldest row comes first. */
export function agreement(steps: readonly Step[]): number {
  return Math.max(trace(steps).agreed, trace(steps.toReversed()).agreed);
}

export function withOppositeAmounts(steps: readonly Step[]): Step[] {
  return steps.map(({ amount, balance }) => ({ amount: 0 - amount, balance }));
}

/** Each row's change of the balance, or null where that change is not the size of the row's amount. */
export function balanceChanges(steps: readonly Step[], opening: Money | null): (Money | null)[] {
  return steps.map(({ amount, balance }, at) => {
    const before = at === 0 ? opening : (steps[at - 1]?.balance ?? null);
    if (before === null || balance === null) return null;
    return Math.abs(balance - before) === Math.abs(amount) ? balance - before : null;
  });
}

/** How well a column fits as the running balance, even if the amounts' signs are missing or reversed. */
export function support(steps: readonly Step[]): number {
  const count = (inOrder: readonly Step[]): number => balanceChanges(inOrder, null).filter(Boolean).length;
  return agreement(steps) + Math.max(count(steps), count(steps.toReversed()));
}
