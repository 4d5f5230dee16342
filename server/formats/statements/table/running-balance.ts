import type { Money } from '../../../contract/money.js';

export interface Step {
  readonly amount: Money;
  /** The balance after the row. Some banks give it only once a day. */
  readonly balance: Money | null;
}

export interface Trace {
  /** How many times the amounts lead from one balance to the next. */
  readonly agreed: number;
  /** The positions of the balances that they do not lead to. */
  readonly breaks: readonly number[];
}

/** Follows the balances through steps that are in the order of time. */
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

/** How each balance differs from the one before, where that is the size of the row's amount. */
export function balanceChanges(steps: readonly Step[], opening: Money | null): (Money | null)[] {
  return steps.map(({ amount, balance }, at) => {
    const before = at === 0 ? opening : (steps[at - 1]?.balance ?? null);
    if (before === null || balance === null) return null;
    return Math.abs(balance - before) === Math.abs(amount) ? balance - before : null;
  });
}

/** How well a column serves as the balance of amounts whose signs may be missing or the wrong way round. */
export function support(steps: readonly Step[]): number {
  const count = (inOrder: readonly Step[]): number => balanceChanges(inOrder, null).filter(Boolean).length;
  return agreement(steps) + Math.max(count(steps), count(steps.toReversed()));
}
