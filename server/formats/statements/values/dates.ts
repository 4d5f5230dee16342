import { addDays, isIsoDate, type IsoDate, toIsoDate } from '../../../contract/dates.js';
import type { DateOrder } from '../../../contract/statements.js';
import { monthOf } from './month-names.js';

const MAX_LENGTH = 60;
const CENTURY_PIVOT = 70;
const BUDDHIST_ERA_OFFSET = 543;
/** Spreadsheet day numbers from 1954 to 2064. */
const SERIALS = { min: 20_000, max: 60_000 };
export const EXCEL_EPOCH = '1899-12-30';

const TIME =
  /(?:^|T|,? (?:at |um |- )?|[-_:](?=\d\d:\d\d:))\d\d?:\d\d(?:[:.,]\d+)*(?: ?[ap]\.?m\.?)?(?: ?(?:Z|UTC|GMT|[A-Z]{1,3}[SDE]T|Uhr))?(?: ?[-+]\d\d?(?::?\d\d)?)?/i;
const DOTTED_TIME = /(?<=\d{4}|[-/.]\d\d)[ -]\d\d\.\d\d(?:\.\d\d(?:\.\d+)?)?$/;
/** The booking date may be followed by the day from which the row counts. */
const VALUE_DAY = /(?<=\d) as of [-\d./]+$/i;
const NUMERIC = /^(\d{1,4})( ?[-/.] ?| )(\d\d?)( ?[-/.'] ?| )(\d{1,4})\.?(?:Z|[-+]\d\d:\d\d)?$/;
const COMPACT = /^(\d{8})(?:[T ]?\d{4}(?:\d\d(?:\.\d+)?)?Z?)?(?: ?\[.*\])?$/;
const JAPANESE_ERA = /^(?:([SHR])\.?|([昭平令])[和成]?) ?(\d\d?|元)(?=[-./])/;
/** The year before each era's first. */
const ERA_OFFSETS: Readonly<Record<string, number>> = {
  S: 1925,
  昭: 1925,
  H: 1988,
  平: 1988,
  R: 2018,
  令: 2018,
};
const TAIWANESE_YEAR = /^(?:民國)?(1[0-4]\d)(?=[-/.]\d\d?[-/.]\d\d?$)/;
const TAIWANESE_OFFSET = 1911;
const FILLER_WORD = /^(?:st|nd|rd|th|er|de|del|of|г|r)$/i;

/** What a written date means in each order of day, month and year. Null where no such day exists. */
export interface WrittenDate extends Readonly<Record<DateOrder, IsoDate | null>> {
  readonly text: string;
}

/** Reads the dates of one file. It caches them, since the same few dates recur many times. */
export class DateParser {
  private readonly known = new Map<string, WrittenDate | null>();

  constructor(private readonly serialEpoch: IsoDate = EXCEL_EPOCH) {}

  /** A time is dropped, never converted: the day is the one that the bank wrote. */
  parse(text: string | undefined): WrittenDate | null {
    if (text === undefined || text.length < 5 || text.length > MAX_LENGTH || !/\d/.test(text)) return null;
    const day = text.includes(':') && !text.includes('[') ? text.replace(TIME, '') : text;
    let date = this.known.get(day);
    if (date === undefined) {
      date = parseDay(day);
      if (date) this.known.set(day, date);
    }
    return date;
  }

  /** Also takes bare numbers, for a place that is known to hold dates. */
  parseExpected(text: string | undefined): WrittenDate | null {
    if (text === undefined) return null;
    if (/^\d{6}$/.test(text)) return fromNumbers(text, text.slice(0, 2), text.slice(2, 4), text.slice(4));
    if (!/^\d{5}(?:[.,]\d+)?$/.test(text)) return this.parse(text);
    const serial = parseInt(text);
    return serial > SERIALS.min && serial < SERIALS.max
      ? certain(text, addDays(this.serialEpoch, serial))
      : null;
  }
}

/** Null if there is no such day. A year of two digits lies between 1970 and 2069. */
export function makeDate(year: string, month: number | string, day: number | string): IsoDate | null {
  const date = toIsoDate(fullYear(year), Number(month), Number(day));
  return isIsoDate(date) ? date : null;
}

function fullYear(written: string): number {
  const year = Number(written);
  if (written.length <= 2) return year + (year < CENTURY_PIVOT ? 2000 : 1900);
  return year > 2500 && year < 2600 ? year - BUDDHIST_ERA_OFFSET : year;
}

function parseDay(written: string): WrittenDate | null {
  const text = written
    .normalize('NFKC')
    .replace(/\p{Cf}|^'|[日일]/gu, '')
    .replace(/[年月년월]/g, '-')
    .replace(/\s+/g, ' ')
    .replace(DOTTED_TIME, '')
    .replace(VALUE_DAY, '')
    .trim()
    .replace(JAPANESE_ERA, (_, letter: string | undefined, sign: string, year: string) =>
      String((ERA_OFFSETS[letter ?? sign] ?? 0) + (year === '元' ? 1 : Number(year))),
    )
    .replace(TAIWANESE_YEAR, (_, year: string) => String(TAIWANESE_OFFSET + Number(year)));

  const [, digits] = COMPACT.exec(text) ?? [];
  if (digits !== undefined) {
    const yearFirst = makeDate(digits.slice(0, 4), digits.slice(4, 6), digits.slice(6));
    return (
      certain(text, yearFirst) ?? fromNumbers(text, digits.slice(0, 2), digits.slice(2, 4), digits.slice(4))
    );
  }
  const [, first, firstMark, second = '', secondMark = '', third = ''] =
    NUMERIC.exec(text.replace(/^\p{L}{2,10}[.,]{0,2} (?=\d+[-/.]\d)| ?\(\p{L}+\)$| ?[гr]\.$/u, '')) ?? [];
  if (first === undefined) return fromMonthName(text);
  if (secondMark.includes("'")) return fromNumbers(text, first, second, String(fullYear(third)));
  return firstMark?.trim() === secondMark.trim() ? fromNumbers(text, first, second, third) : null;
}

function fromNumbers(text: string, first: string, second: string, third: string): WrittenDate | null {
  if (first.length > 2) return certain(text, makeDate(first, second, third));
  if (third.length === 1) return null;
  const dmy = makeDate(third, second, first);
  const mdy = makeDate(third, first, second);
  const ymd = first.length === 2 && third.length === 2 ? makeDate(first, second, third) : null;
  return (dmy ?? mdy ?? ymd) === null ? null : { text, dmy, mdy, ymd };
}

function fromMonthName(text: string): WrittenDate | null {
  const [first, second, third] = text.match(/\d+/g) ?? [];
  if (first === undefined || second === undefined || third !== undefined) return null;
  const [year, day] = first.length === 4 ? [first, second] : [second, first];
  if (day.length > 2 || ![2, 4].includes(year.length) || /\d[.,]\d/.test(text)) return null;

  // A weekday may stand before the month.
  const words = (text.match(/\p{L}+/gu) ?? []).filter((word) => !FILLER_WORD.test(word));
  const name = words.at(-1);
  if (name === undefined || words.length > 2 || /\p{L}$/u.test(text.replace(/ [гr]$/, ''))) return null;
  const month = monthOf(name);
  return month === null ? null : certain(text, makeDate(year, month, day));
}

function certain(text: string, date: IsoDate | null): WrittenDate | null {
  return date === null ? null : { text, dmy: date, mdy: date, ymd: date };
}
