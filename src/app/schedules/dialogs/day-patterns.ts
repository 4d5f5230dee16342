import { addDays, dateParts, endOfMonth, type IsoDate, onDayOfMonth, weekday } from '@contract/dates';
import type { Interval } from '@contract/schedules';

/** How the day within a month is found. The form's date supplies the day or the weekday. */
export type DayPattern = 'date' | 'nthWeekday' | 'lastWeekday' | 'twice';

type Days = Pick<Interval, 'day' | 'days' | 'weekday' | 'nth'>;

const WEEK = 7;
const NTHS = [1, 2, 3, 4] as const;

export function patternOf(every: Interval | null): DayPattern {
  if (every?.days) return 'twice';
  if (every?.nth === undefined) return 'date';
  return every.nth < 0 ? 'lastWeekday' : 'nthWeekday';
}

/** The patterns that a date can start. A fifth Monday is only the last, since most months lack one. */
export function patternsFrom(start: IsoDate | null, unit: Interval['unit'] | 'once'): DayPattern[] {
  if (start === null || (unit !== 'month' && unit !== 'year')) return [];
  const fits: Record<DayPattern, boolean> = {
    date: true,
    nthWeekday: nthOf(start) !== undefined,
    lastWeekday: addDays(start, WEEK) > endOfMonth(start),
    twice: unit === 'month',
  };
  return (Object.keys(fits) as DayPattern[]).filter((pattern) => fits[pattern]);
}

/** `day` is the later day that a short month's last day stands for. Null while the second of two days is missing. */
export function daysOf(
  pattern: DayPattern,
  start: IsoDate,
  day: number | null,
  otherDay: number | null,
): Days | null {
  switch (pattern) {
    case 'date':
      return day === null ? {} : { day };
    case 'nthWeekday':
      return { weekday: weekday(start), nth: nthOf(start) };
    case 'lastWeekday':
      return { weekday: weekday(start), nth: -1 };
    case 'twice':
      return otherDay === null
        ? null
        : { days: [day ?? dateParts(start).day, otherDay].toSorted((a, b) => a - b) };
  }
}

/** Of an interval's days, the one that the start falls on and the other one. */
export function daysAround(
  start: IsoDate,
  every: Interval | null,
): { day: number | null; otherDay: number | null } {
  const days = every?.days ?? [];
  const day = every?.day ?? days.find((candidate) => onDayOfMonth(start, candidate) === start);
  return { day: day ?? null, otherDay: days.find((candidate) => candidate !== day) ?? null };
}

function nthOf(date: IsoDate): Interval['nth'] {
  return NTHS[Math.floor((dateParts(date).day - 1) / WEEK)];
}
