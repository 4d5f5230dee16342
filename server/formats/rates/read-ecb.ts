import { parse } from 'csv-parse/sync';
import { SaxesParser } from 'saxes';
import { toIsoDate } from '../../contract/dates.js';
import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import { isZip, unzip } from '../unzip.js';
import { PublishedRates } from './published-rates.js';

/** The whole history takes 7 MB as XML. */
const MAX_BYTES = 20 * 1024 * 1024;
const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);

/** Reads any of the European Central Bank's `eurofxref` files: XML, CSV, or a ZIP of one. */
export function readEcbFile(bytes: Uint8Array, wanted: readonly string[]): PublishedRates {
  const files = isZip(bytes) ? [...unzip(bytes, MAX_BYTES).values()] : [bytes];
  const rates = new PublishedRates('EUR', wanted);
  for (const file of files) {
    const text = file.length > MAX_BYTES ? '' : new TextDecoder().decode(file).trimStart();
    if (text.startsWith('<') && text.includes('<Cube')) readXml(text, rates);
    else if (/^"?Date"?, ?"?[A-Z]{3}\b/.test(text)) readCsv(text, rates);
  }
  if (rates.days.size === 0) throw new Refusal('unreadable_file', msg('rateFile.unknown'));
  return rates;
}

function readXml(text: string, rates: PublishedRates): void {
  const parser = new SaxesParser();
  let date = '';
  parser.on('error', () => {
    throw damaged();
  });
  parser.on('opentag', ({ name, attributes: { time, currency, rate = '' } }) => {
    if (name !== 'Cube') return;
    date = time ?? date;
    if (currency !== undefined) rates.add(date, currency, rate);
  });
  parser.write(text).close();
}

function readCsv(text: string, rates: PublishedRates): void {
  const [headings = [], ...rows] = parseRows(text);
  for (const [date = '', ...cells] of rows) {
    const day = isoDateOf(date);
    cells.forEach((cell, index) => {
      if (cell !== '' && cell !== 'N/A') rates.add(day, headings[index + 1] ?? '', cell);
    });
  }
}

// The parser refuses a row with other columns than the headings, as a cut file or a decimal comma gives.
function parseRows(text: string): string[][] {
  try {
    return parse(text, { trim: true, skip_empty_lines: true, record_delimiter: ['\r\n', '\n', '\r'] });
  } catch {
    throw damaged();
  }
}

/** The file of one day has "3 November 2026". */
function isoDateOf(text: string): string {
  const [, day, month = '', year] = /^(\d\d?) (\p{L}+) (\d{4})$/u.exec(text) ?? [];
  return MONTHS.includes(month) ? toIsoDate(Number(year), MONTHS.indexOf(month) + 1, Number(day)) : text;
}

function damaged(): Refusal {
  return new Refusal('unreadable_file', msg('rateFile.damaged'));
}
