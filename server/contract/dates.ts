import { MAX_DATE, MIN_DATE } from './limits.js';

/** A calendar date as `YYYY-MM-DD`, with no time and no zone. Such strings sort by date. */
export type IsoDate = string;

const DAY_MS = 86_400_000;

function daysInMonth(year: number, month: number): number {
  return new Date(Date.UTC(year, month, 0)).getUTCDate();
}

export function dateParts(date: IsoDate): { year: number; month: number; day: number } {
  return { year: Number(date.slice(0, 4)), month: Number(date.slice(5, 7)), day: Number(date.slice(8, 10)) };
}

/** Joins the parts as they are; `isIsoDate` tells whether such a day exists. */
export function toIsoDate(year: number, month: number, day: number): IsoDate {
  return `${String(year).padStart(4, '0')}-${String(month).padStart(2, '0')}-${String(day).padStart(2, '0')}`;
}

export function isIsoDate(text: string): boolean {
  if (!/^\d{4}-\d\d-\d\d$/.test(text) || text < MIN_DATE || text > MAX_DATE) return false;
  const { year, month, day } = dateParts(text);
  return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
}

export function addDays(date: IsoDate, days: number): IsoDate {
  const moved = new Date(Date.parse(date) + days * DAY_MS);
  return toIsoDate(moved.getUTCFullYear(), moved.getUTCMonth() + 1, moved.getUTCDate());
}

/** A day that the month lacks becomes its last day. */
export function addMonths(date: IsoDate, months: number): IsoDate {
  const { year, month, day } = dateParts(date);
  const index = year * 12 + month - 1 + months;
  const [newYear, newMonth] = [Math.floor(index / 12), (index % 12) + 1];
  return toIsoDate(newYear, newMonth, Math.min(day, daysInMonth(newYear, newMonth)));
}

export function daysBetween(from: IsoDate, to: IsoDate): number {
  return from === to ? 0 : (Date.parse(to) - Date.parse(from)) / DAY_MS;
}

/** Monday is 1 and Sunday is 7. */
export function weekday(date: IsoDate): number {
  return new Date(date).getUTCDay() || 7;
}

export function startOfMonth(date: IsoDate): IsoDate {
  return `${date.slice(0, 8)}01`;
}

export function endOfMonth(date: IsoDate): IsoDate {
  const { year, month } = dateParts(date);
  return toIsoDate(year, month, daysInMonth(year, month));
}

/** That day in the month of a date, or the last day of a shorter month. */
export function onDayOfMonth(date: IsoDate, day: number): IsoDate {
  const { year, month } = dateParts(date);
  return toIsoDate(year, month, Math.min(day, daysInMonth(year, month)));
}

/** The month around a date, in a book whose months begin on `startDay` (or on the last day of a shorter month). */
export function bookMonth(date: IsoDate, startDay: number): { from: IsoDate; to: IsoDate } {
  const startIn = (monthsAway: number): IsoDate => onDayOfMonth(addMonths(date, monthsAway), startDay);
  const monthsAway = date < startIn(0) ? -1 : 0;
  return { from: startIn(monthsAway), to: addDays(startIn(monthsAway + 1), -1) };
}

export function earlier(a: IsoDate, b: IsoDate): IsoDate {
  return a < b ? a : b;
}

export function later(a: IsoDate, b: IsoDate): IsoDate {
  return a > b ? a : b;
}

// Making a formatter costs more than a whole request, and a process meets few zones.
const calendars = new Map<string, Intl.DateTimeFormat>();

/** The date that a calendar in the time zone shows at that moment. */
export function dateIn(timeZone: string, moment: Date): IsoDate {
  const calendar = calendars.get(timeZone) ?? new Intl.DateTimeFormat('en-US', { timeZone });
  calendars.set(timeZone, calendar);
  const parts = calendar.formatToParts(moment);
  const part = (type: string): number => Number(parts.find((candidate) => candidate.type === type)?.value);
  return toIsoDate(part('year'), part('month'), part('day'));
}

export function isTimeZone(name: string): boolean {
  try {
    new Intl.DateTimeFormat('en-US', { timeZone: name });
    return true;
  } catch {
    return false;
  }
}

/** Whether the text is a month as `YYYY-MM`. */
export function isMonthName(text: string): boolean {
  return isIsoDate(`${text}-01`);
}

/** A book's month is named after the calendar month in which it begins. */
export function monthNameOf(date: IsoDate, startDay: number): string {
  return bookMonth(date, startDay).from.slice(0, 7);
}

export function monthNamed(name: string, startDay: number): { from: IsoDate; to: IsoDate } {
  return bookMonth(endOfMonth(`${name}-01`), startDay);
}

export function addToMonthName(name: string, months: number): string {
  return addMonths(`${name}-01`, months).slice(0, 7);
}

/** The last item on or before a day, of items that are sorted by date. */
export function latestOn<Item extends { readonly date: IsoDate }>(
  items: readonly Item[],
  date: IsoDate,
): Item | undefined {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((items[middle]?.date ?? MAX_DATE) <= date) low = middle + 1;
    else high = middle;
  }
  return items[low - 1];
}

/** For sorting, earliest first. */
export function byDate(a: { readonly date: IsoDate }, b: { readonly date: IsoDate }): number {
  return Number(a.date > b.date) - Number(a.date < b.date);
}
