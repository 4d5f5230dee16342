import {
  addDays,
  addMonths,
  dateParts,
  daysBetween,
  endOfMonth,
  type IsoDate,
  onDayOfMonth,
  startOfMonth,
  weekday,
} from './dates.js';
import { MAX_DATE } from './limits.js';
import type { Interval, Schedule, WeekendRule } from './schedules.js';

export type Recurrence = Pick<Schedule, 'start' | 'every' | 'end'>;

/** How far the weekend rule can move a date. */
export const MAX_WEEKEND_SHIFT_DAYS = 2;

/** The latest first day of "twice a month" that stays apart from the second in February. */
export const LAST_FIRST_DAY = 27;

const SATURDAY = 6;
const SHORTEST_MONTH = 28;
const UNITS = {
  day: { days: 1 },
  week: { days: 7 },
  month: { months: 1 },
  year: { months: 12 },
} as const;

/** Always counted from the start, so that the 31st comes back after a short month, and 29 February in a leap year. */
export function afterIntervals(start: IsoDate, every: Interval, times: number): IsoDate {
  const size = UNITS[every.unit];
  if ('days' in size) return addDays(start, size.days * every.count * times);
  const date = addMonths(start, size.months * every.count * times);
  if (every.weekday !== undefined && every.nth !== undefined)
    return nthWeekday(date, every.weekday, every.nth);
  return every.day === undefined ? date : onDayOfMonth(date, every.day);
}

/** The dates of a recurrence in order, from a day on. */
export function* scheduledDates({ start, every, end }: Recurrence, from = start): Generator<IsoDate, void> {
  if (!every) {
    if (start >= from) yield start;
    return;
  }
  for (let times = Math.max(0, intervalsBetween(start, every, from)); ; times += 1) {
    const anchor = afterIntervals(start, every, times);
    for (const date of every.days?.map((day) => onDayOfMonth(anchor, day)) ?? [anchor]) {
      if (date > (end ?? MAX_DATE)) return;
      if (date >= from && date >= start) yield date;
    }
  }
}

/** The date of an occurrence, counted from 1. Undefined if the recurrence ends sooner. */
export function nthDate(recurrence: Recurrence, nth: number): IsoDate | undefined {
  let count = 0;
  for (const date of scheduledDates(recurrence)) if (++count >= nth) return date;
  return undefined;
}

/** The fewest days between two dates of a recurrence. */
export function shortestGap(every: Interval | null): number {
  if (!every) return Infinity;
  const size = UNITS[every.unit];
  const period = every.count * ('days' in size ? size.days : size.months * SHORTEST_MONTH);
  if (!every.days) return period;
  const [first = 1, second = 1] = every.days;
  const apart = Math.min(second, SHORTEST_MONTH) - first;
  return Math.max(1, Math.min(apart, period - apart));
}

export function isScheduledOn(recurrence: Recurrence, date: IsoDate): boolean {
  return scheduledDates(recurrence, date).next().value === date;
}

export function avoidWeekend(date: IsoDate, rule: WeekendRule): IsoDate {
  if (rule === 'keep') return date;
  const day = weekday(date);
  if (day < SATURDAY) return date;
  return addDays(date, rule === 'before' ? SATURDAY - 1 - day : SATURDAY + 2 - day);
}

/** In the month of a date. -1 is the last. */
function nthWeekday(date: IsoDate, wanted: number, nth: number): IsoDate {
  const firstCandidate = nth < 0 ? addDays(endOfMonth(date), -6) : addDays(startOfMonth(date), 7 * (nth - 1));
  return addDays(firstCandidate, (wanted - weekday(firstCandidate) + 7) % 7);
}

/** Rounded down, and by calendar months, so that no date from `to` on is passed over. */
function intervalsBetween(from: IsoDate, { unit, count }: Interval, to: IsoDate): number {
  const size = UNITS[unit];
  if ('days' in size) return Math.floor(daysBetween(from, to) / (size.days * count));
  const [a, b] = [dateParts(from), dateParts(to)];
  return Math.floor(((b.year - a.year) * 12 + b.month - a.month) / (size.months * count));
}
