import {
  addDays,
  addMonths,
  bookMonth,
  dateParts,
  earlier,
  endOfMonth,
  type IsoDate,
} from '../../contract/dates.js';
import type { Period } from '../../contract/reports.js';

/** The book's months within a period. The first and the last are cut to it. */
export function monthsWithin({ from, to }: Period, startDay: number): Period[] {
  const months: Period[] = [];
  for (let start = from; start <= to;) {
    const end = earlier(bookMonth(start, startDay).to, to);
    months.push({ from: start, to: end });
    start = addDays(end, 1);
  }
  return months;
}

/** Numbers the book's months, each as twelve times the year plus the calendar month in which it begins. */
export function monthNumberOf(date: IsoDate, startDay: number): number {
  const { year, month } = dateParts(bookMonth(date, startDay).from);
  return year * 12 + month;
}

/** How many of the book's months begin after one date, up to and including another. */
export function monthsBetween(from: IsoDate, to: IsoDate, startDay: number): number {
  return monthNumberOf(to, startDay) - monthNumberOf(from, startDay);
}

/** The book's month that lies a number of months from the one around a date. */
export function monthAway(date: IsoDate, count: number, startDay: number): Period {
  // Whichever day a month begins on, it includes the last day of the calendar month in which it begins.
  return bookMonth(endOfMonth(addMonths(bookMonth(date, startDay).from, count)), startDay);
}
