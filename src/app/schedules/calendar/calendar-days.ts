import { addDays, daysBetween, type IsoDate, monthNamed, weekday } from '@contract/dates';

/** Monday is 1, and Sunday 7. A browser that does not know the locale's week starts it on Monday. */
export function firstWeekdayOf(locale: string): number {
  const known = new Intl.Locale(locale) as Intl.Locale & { getWeekInfo?(): { firstDay: number } };
  return known.getWeekInfo?.().firstDay ?? 1;
}

/** The days of the whole weeks that a month touches. */
export function daysAround(month: string, firstWeekday: number): IsoDate[] {
  const { from, to } = monthNamed(month, 1);
  const start = addDays(from, -((weekday(from) - firstWeekday + 7) % 7));
  const weeks = Math.ceil((daysBetween(start, to) + 1) / 7);
  return Array.from({ length: 7 * weeks }, (_, index) => addDays(start, index));
}
