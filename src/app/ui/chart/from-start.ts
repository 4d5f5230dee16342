import type { BalancePoint } from '@contract/book';
import { addDays, type IsoDate } from '@contract/dates';
import type { Money } from '@contract/money';

/** Puts the balance before the first day in front, so that a line shows the whole of the change beside it. */
export function fromStart(
  points: readonly BalancePoint[],
  from: IsoDate | null,
  startBalance: Money,
): BalancePoint[] {
  return from === null || startBalance === 0
    ? [...points]
    : [{ date: addDays(from, -1), balance: startBalance }, ...points];
}
