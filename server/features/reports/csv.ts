// CSV for spreadsheets: amounts arrive as numbers, and users' text never as a formula.
import type { Transform } from 'node:stream';
import { type Options, stringify as stringifyStream } from 'csv-stringify';
import { stringify } from 'csv-stringify/sync';
import { minorDigits, type Money, toDecimal } from '../../contract/money.js';

/** Text, a count or an id, an amount of money, or nothing. */
export type CsvCell = string | number | { readonly amount: Money; readonly currency?: string } | null;
export type CsvRow = readonly CsvCell[];

export const CSV_MEDIA_TYPE = 'text/csv';

// Some spreadsheets trim a cell before they look at it, and take the full-width signs too.
const FORMULA_START = /^(?:[\t\r\n]|\s*[=+\-@\uff1d\uff0b\uff0d\uff20])/;

export function toCsv(rows: readonly CsvRow[], currency: string): string {
  return stringify([...rows], optionsFor(currency));
}

/** Takes `CsvRow`s and gives the bytes of the file. */
export function csvStream(currency: string): Transform {
  return stringifyStream(optionsFor(currency));
}

function optionsFor(currency: string): Options {
  const digits = minorDigits(currency);
  return {
    // Without a byte order mark, Excel reads the file in the system's legacy code page.
    bom: true,
    record_delimiter: 'windows',
    quoted_match: /[\r\n;\t]/,
    cast: {
      string: (text) => (FORMULA_START.test(text) ? `'${text}` : text),
      object: ({ amount, currency: own }) =>
        toDecimal(amount as Money, typeof own === 'string' ? minorDigits(own) : digits),
    },
  };
}
