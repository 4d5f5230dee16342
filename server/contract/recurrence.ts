import {
  addDays,
  addMonths,
  dateParts,
  daysBetween,
  daysInMonth,
  type IsoDate,
  toIsoDate,
  weekday,
} from './dates.js';
import { MAX_DATE } from './limits.js';
import type { Interval, Schedule, WeekendRule } from './schedules.js';

export type Recurrence = Pick<Schedule, 'start' | 'every' | 'end'>;

/** How far the weekend rule can move a date. */
export const MAX_WEEKEND_SHIFT_DAYS = 2;

const SATURDAY = 6;
const UNITS = {
  day: { days: 1 },
  week: { days: 7 },
  month: { months: 1 },
  year: { months: 12 },
} as const;

/** Always counted from the start, so that the 31st comes back after a short month, and 29 February in a leap year. */
export function afterIntervals(start: IsoDate, { unit, count, day }: Interval, times: number): IsoDate {
  const size = UNITS[unit];
  if ('days' in size) return addDays(start, size.days * count * times);
  const date = addMonths(start, size.months * count * times);
  const { year, month } = dateParts(date);
  return day === undefined ? date : toIsoDate(year, month, Math.min(day, daysInMonth(year, month)));
}

/** The dates of a recurrence in order, from a day on. */
export function* scheduledDates({ start, every, end }: Recurrence, from = start): Generator<IsoDate, void> {
  if (!every) {
    if (start >= from) yield start;
    return;
  }
  for (let times = Math.max(0, intervalsBetween(start, every, from)); ; times += 1) {
    const date = afterIntervals(start, every, times);
    if (date > (end ?? MAX_DATE)) return;
    if (date >= from) yield date;
  }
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

/** Rounded down, and by calendar months, so that no date from `to` on is passed over. */
function intervalsBetween(from: IsoDate, { unit, count }: Interval, to: IsoDate): number {
  const size = UNITS[unit];
  if ('days' in size) return Math.floor(daysBetween(from, to) / (size.days * count));
  const [a, b] = [dateParts(from), dateParts(to)];
  return Math.floor(((b.year - a.year) * 12 + b.month - a.month) / (size.months * count));
}
