import { addDays, earlier, endOfMonth, type IsoDate, later, startOfMonth } from '../../contract/dates.js';
import { MAX_DATE, MIN_DATE } from '../../contract/limits.js';
import type { Money } from '../../contract/money.js';
import { type Dated, MATCH_WINDOW_DAYS } from './pairing.js';

export interface Period {
  readonly from: IsoDate;
  readonly to: IsoDate;
}

export function periodOf(rows: readonly Dated[]): Period {
  const dates = rows.map(({ date }) => date);
  return { from: dates.reduce(earlier, MAX_DATE), to: dates.reduce(later, MIN_DATE) };
}

/** The period with the days around it in which a match may lie. */
export function widened({ from, to }: Period): Period {
  return {
    from: later(MIN_DATE, addDays(from, -MATCH_WINDOW_DAYS)),
    to: earlier(MAX_DATE, addDays(to, MATCH_WINDOW_DAYS)),
  };
}

/** For each month in which a match may lie, earliest first, the amounts that it may have. */
export function amountsByMonth(rows: readonly Dated[]): (Period & { amounts: Money[] })[] {
  const days = new Map<IsoDate, Money[]>();
  for (const { date, amount } of rows) {
    const amounts = days.get(date) ?? [];
    days.set(date, amounts);
    amounts.push(amount);
  }
  const months = new Map<IsoDate, Set<Money>>();
  for (const [date, amounts] of days) {
    const { from, to } = widened({ from: date, to: date });
    for (const month of new Set([startOfMonth(from), startOfMonth(to)])) {
      const known = months.get(month) ?? new Set();
      months.set(month, known);
      for (const amount of amounts) known.add(amount);
    }
  }
  return [...months]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([from, amounts]) => ({ from, to: endOfMonth(from), amounts: [...amounts] }));
}
