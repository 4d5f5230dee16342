import { foldText } from '../../../contract/text.js';

const ENGLISH = 'january february march april may june july august september october november december';
const LOCALES = 'de de-AT fr es pt it nl sv da nb pl cs sk hu ro tr ru uk el fi id ca bg sl et lv'.split(' ');
/** Abbreviations that banks use, but that are no prefix of any month name in `Intl`. */
const OTHER_SPELLINGS = { mrz: 3, maerz: 3, mrt: 3 };
const MIN_LENGTH = 3;

const english = indexByPrefix([ENGLISH.split(' ')]);
let international: Map<string, number | null> | undefined;

/** The month, from 1, that a name or its abbreviation stands for in any common language. */
export function monthOf(word: string): number | null {
  const key = foldText(word);
  const month = english.get(key);
  if (month) return month;
  // Asking `Intl` takes a while, and most files never need it.
  international ??= new Map([...indexByPrefix(LOCALES.flatMap(namesIn)), ...Object.entries(OTHER_SPELLINGS)]);
  return international.get(key) ?? null;
}

function namesIn(locale: string): string[][] {
  // With a day beside it, a Slavic or Finnish month takes another ending.
  return [{}, { day: 'numeric' } as const].map((day) => {
    const format = new Intl.DateTimeFormat(locale, { ...day, month: 'long', timeZone: 'UTC' });
    return Array.from({ length: 12 }, (_, month) => {
      const parts = format.formatToParts(Date.UTC(2001, month));
      return foldText(parts.find(({ type }) => type === 'month')?.value ?? '').replace(/^d(?:e |’)/, '');
    });
  });
}

/** A prefix that two months share stands for neither. */
function indexByPrefix(calendars: readonly string[][]): Map<string, number | null> {
  const months = new Map<string, number | null>();
  for (const [index, name] of calendars.flatMap((names) => [...names.entries()])) {
    for (let length = MIN_LENGTH; length <= name.length; length += 1) {
      const prefix = name.slice(0, length);
      months.set(prefix, months.has(prefix) && months.get(prefix) !== index + 1 ? null : index + 1);
    }
  }
  return months;
}
