import { msg } from '../../../../contract/message.js';
import { Refusal } from '../../../../contract/refusal.js';
import type { ReadingContext } from '../../reading.js';
import { currencyOf, isCurrencySign } from '../../values/currencies.js';
import { filledCells, type GridRow, highest } from '../grid.js';
import type { FileColumn } from './columns.js';
import { CURRENCY, FOREIGN, TARGET } from './heading-words.js';

/** The column that gives the currency of the amounts, as opposed to that of a purchase abroad. */
export function findCurrencyColumn(
  free: readonly FileColumn[],
  money: FileColumn | undefined,
  all: readonly FileColumn[],
  reading: ReadingContext,
): FileColumn | undefined {
  if (!money || currencyInHeading(money.heading) !== null) return undefined;
  const isOfForeignAmount = (column: FileColumn): boolean => {
    const amount = [all[column.index - 1], all[column.index + 1]].find((beside) => beside?.kind === 'number');
    return Math.abs(column.index - money.index) > 1 && FOREIGN.occursIn(amount?.heading ?? '');
  };
  const isOfOriginal = (column: FileColumn): boolean =>
    free.some(
      (other) =>
        other.kind === 'number' && !TARGET.occursIn(other.heading) && differsOnlyAbroad(money, other, column),
    );
  const candidates = free.filter(
    (column) =>
      holdsCurrencies(column) &&
      (CURRENCY.occursIn(column.heading) || Math.abs(column.index - money.index) <= 2) &&
      !FOREIGN.occursIn(column.heading) &&
      !isOfForeignAmount(column) &&
      !isOfOriginal(column),
  );
  const isExpected = ({ filled }: FileColumn): boolean =>
    filled.every((cell) => currencyOf(cell) === reading.options.currency);
  const closeness = ({ index }: FileColumn): number =>
    index === money.index + 1 ? 0 : -Math.abs(index - money.index);
  return candidates.find(isExpected) ?? highest(candidates, closeness);
}

export function holdsCurrencies({ cells }: FileColumn): boolean {
  return cells.filter((cell) => currencyOf(cell) !== null).length > 0.9 * cells.length;
}

/** Whether two amounts are equal in the rows of one currency, and differ in all others: one is then the original. */
function differsOnlyAbroad(a: FileColumn, b: FileColumn, currency: FileColumn): boolean {
  const sizeOf = (cell = ''): string => cell.replace(/[.,]0*$|\D/g, '');
  const isEqual = (at: number): boolean => sizeOf(a.cells[at]) === sizeOf(b.cells[at]);
  const codesWhere = (equal: boolean): Set<string> =>
    new Set(currency.cells.filter((_, at) => isEqual(at) === equal));
  const [[home, another], abroad] = [codesWhere(true), codesWhere(false)];
  return home !== undefined && another === undefined && abroad.size > 0 && !abroad.has(home);
}

/** A heading such as "USD$" or "Pesos", over a column for one currency. */
export function isCurrencyName(heading: string): boolean {
  return (
    /^(?:pesos|d[oó]l+ar(?:e?s)?|soles|reais)$/i.test(heading) ||
    isCurrencySign(heading.replace(/(?<=^\p{L}{3}) ?\p{Sc}$/u, ''))
  );
}

/** As in "Amount (EUR)". */
export function currencyInHeading(heading: string): string | null {
  if (/d[oó]lares|u\$[sd]|us\$/i.test(heading)) return 'USD';
  if (/\beuro[sa]?\b/i.test(heading)) return 'EUR';
  const signs = heading.match(/(?<!\p{L})\p{L}{3}(?!\p{L})|[€£円]/gu) ?? [];
  const isWord = (sign: string): boolean => /^(?:all|top|dem|sit)$/i.test(sign) && sign !== 'DEM';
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
