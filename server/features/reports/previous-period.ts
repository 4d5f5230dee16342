import { addDays, bookMonth, daysBetween, earlier, later } from '../../contract/dates.js';
import { MIN_DATE } from '../../contract/limits.js';
import type { Period } from '../../contract/reports.js';
import { monthAway, monthsBetween } from '../book/index.js';

/**
 * The period to compare with. A period that starts on a month's first day goes back by whole months, so that
 * both have the rent equally often: 1 to 20 March is compared with 1 to 20 February. Any other period goes
 * back by its length in days.
 */
export function periodBefore(period: Period, startDay: number): Period | null {
  const beginsWithMonth = bookMonth(period.from, startDay).from === period.from;
  const { from, to } = beginsWithMonth ? monthsBefore(period, startDay) : daysBefore(period);
  return to < MIN_DATE ? null : { from: later(from, MIN_DATE), to };
}

function monthsBefore({ from, to }: Period, startDay: number): Period {
  const count = monthsBetween(from, to, startDay) + 1;
  const lastMonth = bookMonth(to, startDay);
  const monthBefore = monthAway(from, -1, startDay);
  const equallyFar = addDays(monthBefore.from, daysBetween(lastMonth.from, to));
  return {
    from: monthAway(from, -count, startDay).from,
    to: to === lastMonth.to ? monthBefore.to : earlier(equallyFar, monthBefore.to),
  };
}

function daysBefore({ from, to }: Period): Period {
  return { from: addDays(from, -daysBetween(from, to) - 1), to: addDays(from, -1) };
}
