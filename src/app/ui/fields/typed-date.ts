import {
  addDays,
  dateParts,
  daysBetween,
  isIsoDate,
  type IsoDate,
  toIsoDate,
  weekday,
} from '@contract/dates';
import { foldText } from '@contract/text';
import { type ParseResult, plainCharacters, unreadable } from './reading';

const NOT_A_DATE = 'Type a date, such as 14, 14.3 or yesterday.';
const NO_SUCH_DAY = 'There is no such day from 1900 to 2199.';
const NEW_YEAR_REACH_DAYS = 62;
const A_MONDAY = '2024-01-01';

function calendar(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, {
    timeZone: 'UTC',
    calendar: 'gregory',
    numberingSystem: 'latn',
    ...options,
  });
}

function numericCalendar(locale: string): Intl.DateTimeFormat {
  return calendar(locale, { year: 'numeric', month: '2-digit', day: '2-digit' });
}

/** `dmy`, `mdy` or `ymd`. */
function orderOf(locale: string): string {
  const parts = numericCalendar(locale).formatToParts(0);
  return parts.map(({ type }) => (['day', 'month', 'year'].includes(type) ? type.charAt(0) : '')).join('');
}

/** The index of the first name that begins so, in the user's language or else in English. */
function findName(start: string, locale: string, namesIn: (locale: string) => string[]): number {
  const indexIn = (language: string): number =>
    namesIn(language).findIndex((name) => foldText(plainCharacters(name)).startsWith(start));
  return [locale, 'en'].map(indexIn).find((index) => index >= 0) ?? -1;
}

function readWord(word: string, today: IsoDate, locale: string): IsoDate | null {
  const pastWeek = [0, 1, 2, 3, 4, 5, 6].map((days) => addDays(today, -((weekday(today) + 6 - days) % 7)));
  const offsets = [0, -1, 1];
  const index = findName(word, locale, (language) => [
    ...offsets.map((days) => new Intl.RelativeTimeFormat(language, { numeric: 'auto' }).format(days, 'day')),
    ...pastWeek.map((date) => calendar(language, { weekday: 'long' }).format(new Date(date))),
  ]);
  return [...offsets.map((days) => addDays(today, days)), ...pastWeek][index] ?? null;
}

function readMonthName(word: string, locale: string): number {
  const names = (language: string): string[] => {
    const format = calendar(language, { month: 'long' });
    return Array.from({ length: 12 }, (_, month) => format.format(new Date(A_MONDAY).setUTCMonth(month)));
  };
  return findName(word, locale, names) + 1;
}

/** With no year it is this year, except just across New Year: 30.12 typed in January is last year's. */
function complete(day: number, month: number, year: string | undefined, today: IsoDate): IsoDate {
  const thisYear = dateParts(today).year;
  if (year?.length === 2) {
    const inThisCentury = 2000 + Number(year);
    return toIsoDate(inThisCentury > thisYear + 50 ? inThisCentury - 100 : inThisCentury, month, day);
  }
  if (year) return toIsoDate(Number(year), month, day);
  const acrossNewYear = [thisYear - 1, thisYear + 1]
    .map((other) => toIsoDate(other, month, day))
    .find((date) => Math.abs(daysBetween(today, date)) <= NEW_YEAR_REACH_DAYS);
  return acrossNewYear ?? toIsoDate(thisYear, month, day);
}

function readFigures(text: string, today: IsoDate, locale: string): IsoDate | null {
  const [first, second, third, ...excess] = text.match(/\d+/g) ?? [];
  const [word, ...moreWords] = text.match(/\p{L}+/gu) ?? [];
  if (!first || excess.length > 0 || moreWords.length > 0) return null;
  if (word) {
    const month = word.length >= 3 && !third ? readMonthName(word, locale) : 0;
    return month > 0 ? complete(Number(first), month, second, today) : null;
  }
  if (!second) return first.length <= 2 ? `${today.slice(0, 8)}${first.padStart(2, '0')}` : null;
  const order = orderOf(locale);
  if (third && (first.length === 4 || (order === 'ymd' && third.length < 4))) {
    return complete(Number(third), Number(second), first, today);
  }
  const [a, b] = [Number(first), Number(second)];
  // Where the month comes first it is followed by a slash, so a dot means the European order.
  const prefersMonthFirst = order === 'ymd' || (order === 'mdy' && !text.includes('.'));
  return prefersMonthFirst && a <= 12 ? complete(b, a, third, today) : complete(a, b, third, today);
}

/** Reads `14`, `14.3`, `3/14/26`, `14 mar`, `yesterday`, `fri`, `-2` and whole dates. */
export function readDate(typed: string, today: IsoDate, locale: string): ParseResult<IsoDate> {
  const text = foldText(plainCharacters(typed));
  if (text === '') return unreadable(NOT_A_DATE);
  let date: IsoDate | null;
  if (/^[+-]\d{1,4}$/.test(text)) date = addDays(today, Number(text));
  else if (/\d/.test(text)) date = readFigures(text, today, locale);
  else date = readWord(text, today, locale);
  if (date === null) return unreadable(NOT_A_DATE);
  return isIsoDate(date) ? { value: date } : unreadable(NO_SUCH_DAY);
}

/** The text to edit a date in, which `readDate` reads back. */
export function writeDate(date: IsoDate, locale: string): string {
  // Some locales add a word for "year", which is only in the way here.
  return numericCalendar(locale)
    .format(new Date(date))
    .replace(/\s*\p{L}+\.?|\p{Cf}/gu, '');
}

/** Leaves no doubt which number is the month: "Mon, 14 Dec 2026". */
export function spellDate(date: IsoDate, locale: string): string {
  return calendar(locale, { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' }).format(
    new Date(date),
  );
}
