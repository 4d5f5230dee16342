// Dates and amounts that a file writes by its user's settings. Each is read in one way throughout the file.
import type { IsoDate } from '../../contract/dates.js';
import { msg } from '../../contract/message.js';
import { type Money, moneyFormatter } from '../../contract/money.js';
import type { DateOrder } from '../../contract/statement-terms.js';
import { quote, ReadingContext } from '../statements/reading.js';
import { allHighest } from '../statements/table/grid.js';
import { parseAmount, unsignedDecimal } from '../statements/values/amounts.js';
import { currencyOf } from '../statements/values/currencies.js';
import { chooseDateOrder, customaryOrder } from '../statements/values/date-order.js';
import { DateParser } from '../statements/values/dates.js';
import { chooseDecimalMark } from '../statements/values/decimal-mark.js';
import type { BookBuilder } from './book-builder.js';
import { badValue } from './faults.js';
import type { BookOptions } from './source-book.js';

const FIGURES = /(?:(?<![^-+\s])[.,])?\d(?:[\d.,'’\s/-]*\d)?/u;

/**
 * Returns a function that reads the file's dates. Where they fit several orders, the one that puts the most of
 * them into `knownMonths` is taken, or else the one that is usual with the currency.
 */
export function dateReader(
  book: BookBuilder,
  texts: readonly string[],
  {
    custom = customaryOrder(book.currency),
    knownMonths = [],
  }: { custom?: DateOrder | null; knownMonths?: readonly string[] } = {},
): (text: string, line: number) => IsoDate {
  const parser = new DateParser();
  const dates = texts.map((text) => parser.parseExpected(text));
  const reading = new ReadingContext({});
  const likely = chooseDateOrder({ dates, custom }, reading);
  const rivals = reading.questions.flatMap(({ choices }) =>
    choices.flatMap(({ mapping }) => mapping.dateOrder ?? []),
  );
  const months = new Set(knownMonths);
  const fitting = allHighest(
    rivals,
    (order) => dates.filter((date) => months.has(date?.[order]?.slice(0, 7) ?? '')).length,
  );
  const order = book.options.dateOrder ?? fitting[0] ?? likely;

  const example = dates.find((date) => date?.[order] && fitting.some((rival) => date[rival] !== date[order]));
  if (rivals.length > 0 || book.options.dateOrder) book.dateOrder = order;
  if (example?.[order] && !book.options.dateOrder)
    book.notes.push(msg('moveIn.dateOrderAssumed', { text: quote(example.text), date: example[order] }));

  return (text, line) => {
    const date = parser.parseExpected(text)?.[order];
    if (!date) throw badValue('Date', text, `line ${line}`);
    return date;
  };
}

/** Returns a function that reads the file's amounts, whatever symbol stands around them. An empty text is 0. */
export function amountReader(
  book: BookBuilder,
  texts: readonly string[],
): (text: string, line: number) => Money {
  const written = [...new Set(texts)].map((text) => parseAmount(figuresOf(text)));
  const mark = chooseDecimalMark(written, book.currency, new ReadingContext({}));
  return (text, line) => {
    if (text === '') return 0;
    const amount = parseAmount(figuresOf(text));
    const around = text.replace(FIGURES, '');
    // A spreadsheet's error, such as #DIV/0!, is no symbol.
    if (!amount || /[\d#]/.test(around)) throw badValue('Amount', text, `line ${line}`);
    return book.decimal(`${/[-−(]/.test(around) ? '-' : ''}${unsignedDecimal(amount, mark)}`, `line ${line}`);
  };
}

/** The currency that the symbol around an amount stands for. `$` is the user's own currency if that is written so. */
export function currencyAround(text: string | undefined, { defaultCurrency }: BookOptions): string | null {
  const symbol = text?.replace(FIGURES, '').replace(/[-−.\s]/g, '');
  if (symbol !== '$') return currencyOf(symbol);
  return moneyFormatter(defaultCurrency, 'en', { currencyDisplay: 'narrowSymbol' })(0).includes('$')
    ? defaultCurrency
    : 'USD';
}

/** YNAB can write the decimal mark as a dash or a slash: 1 234-50. */
function figuresOf(text: string): string | undefined {
  return FIGURES.exec(text)?.[0].replace(/[-/](?=\d\d$)/, '.');
}
