import { msg } from '../../../../contract/message.js';
import { Refusal } from '../../../../contract/refusal.js';
import type { ReadingContext } from '../../reading.js';
import { currencyOf } from '../../values/currencies.js';
import { filledCells, type GridRow, highest } from '../grid.js';
import type { FileColumn } from './columns.js';
import { CURRENCY, FOREIGN } from './heading-words.js';

/** The column that gives the currency of the amounts, as opposed to that of a purchase abroad. */
export function findCurrencyColumn(
  free: readonly FileColumn[],
  money: FileColumn | undefined,
  all: readonly FileColumn[],
  reading: ReadingContext,
): FileColumn | undefined {
  if (!money || currencyInHeading(money.heading) !== null) return undefined;
  const isOfForeignAmount = ({ index }: FileColumn): boolean => {
    const amount = [all[index - 1], all[index + 1]].find((beside) => beside?.kind === 'number');
    return Math.abs(index - money.index) > 1 && FOREIGN.occursIn(amount?.heading ?? '');
  };
  const candidates = free.filter(
    (column) =>
      column.cells.filter((cell) => currencyOf(cell) !== null).length > 0.9 * column.cells.length &&
      (CURRENCY.occursIn(column.heading) || Math.abs(column.index - money.index) <= 2) &&
      !FOREIGN.occursIn(column.heading) &&
      !isOfForeignAmount(column),
  );
  const isExpected = ({ filled }: FileColumn): boolean =>
    filled.every((cell) => currencyOf(cell) === reading.options.currency);
  const closeness = ({ index }: FileColumn): number =>
    index === money.index + 1 ? 0 : -Math.abs(index - money.index);
  return candidates.find(isExpected) ?? highest(candidates, closeness);
}

/** As in "Amount (EUR)". */
export function currencyInHeading(heading: string): string | null {
  const signs = heading.match(/(?<!\p{L})\p{L}{3}(?!\p{L})|[€£円]/gu) ?? [];
  const isWord = (sign: string): boolean => /^(?:all|top)$/i.test(sign);
  return signs.map((sign) => (isWord(sign) ? null : currencyOf(sign))).find(Boolean) ?? null;
}

/** As in a row "Currency:", "CHF" above the table. */
export function currencyInTitle(titleRows: readonly GridRow[]): string | null {
  const pairs = titleRows.map((row) => filledCells(row).join(':').split(/:+ ?/));
  return currencyOf(pairs.find(([label = '']) => CURRENCY.has(label))?.[1]);
}

/** A dollar sign does not name a currency, but it rules out most. */
export function checkDollarSign(amountText: string, currency: string | undefined): void {
  if (currency === undefined || !amountText.includes('$')) return;
  const sample = new Intl.NumberFormat('en', {
    style: 'currency',
    currency,
    currencyDisplay: 'narrowSymbol',
  }).format(0);
  if (!sample.includes('$')) throw new Refusal('wrong_currency', msg('file.inDollars', { currency }));
}
