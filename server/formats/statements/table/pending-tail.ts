import { later } from '../../../contract/dates.js';
import type { ReadingContext } from '../reading.js';
import type { Movement } from './movements.js';
import { agreement, withOppositeAmounts } from './running-balance.js';

/** It takes two booked rows to show that the balances follow from the amounts. */
const MIN_BOOKED_ROWS = 2;

/**
 * Some banks mark a pending row only by leaving its balance blank. Such rows stand together at the newest end
 * of a table in which every other row has a balance.
 */
export function withoutPendingTail(
  movements: readonly Movement[],
  reading: ReadingContext,
): readonly Movement[] {
  const booked = movements.filter(({ balance }) => balance !== null);
  const blank = movements.filter(({ balance }) => balance === null);
  if (booked.length < MIN_BOOKED_ROWS || blank.length === 0) return movements;

  const isAtEnd = [movements.slice(0, blank.length), movements.slice(-blank.length)].some((end) =>
    end.every(({ balance }) => balance === null),
  );
  const days = new Set(booked.map(({ date }) => date));
  const lastDay = [...days].reduce(later);
  // A bank that gives one balance a day leaves booked rows blank too, so a blank on its last
  // day proves nothing.
  const hasBalanceEachRow = days.size < booked.length;
  const isNewest = blank.every(({ date }) => date > lastDay || (date === lastDay && hasBalanceEachRow));
  const follows = Math.max(agreement(booked), agreement(withOppositeAmounts(booked))) === booked.length - 1;
  if (!isAtEnd || !isNewest || !follows) return movements;

  for (const { line } of blank) reading.leaveOut(line, 'pending');
  return booked;
}
