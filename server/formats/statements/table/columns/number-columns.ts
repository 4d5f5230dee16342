import type { Money } from '../../../../contract/money.js';
import { parseAmount, toMoney } from '../../values/amounts.js';
import type { Step } from '../running-balance.js';
import type { FileColumn } from './columns.js';
import { isCurrencyName } from './currency-column.js';
import * as words from './heading-words.js';

/** Enough for any currency, since the values serve only to compare columns. */
const DIGITS = 3;

export type Meaning =
  'amount' | 'debit' | 'credit' | 'payment' | 'balance' | 'fee' | 'foreign' | 'target' | 'other';

export interface NumberColumn extends FileColumn {
  /** What the heading means, or null for an unknown heading. */
  readonly meaning: Meaning | null;
  readonly values: readonly (Money | null)[];
}

export function describeNumbers(column: FileColumn): NumberColumn {
  const values = column.cells.map((cell) => {
    const written = parseAmount(cell);
    return toMoney(written, written?.figures.includes('.') ? ',' : '.', DIGITS);
  });
  return { ...column, meaning: meaningOf(column.heading), values };
}

function meaningOf(heading: string): Meaning | null {
  // In "Betrag in EUR", the word "in" does not mean money coming in.
  const name = heading
    .replace(words.AFTER_FEES, '')
    .replace(/\bin \(?(?!out)(?:\p{L}{3}\b|\p{Sc}|\p{L}*(?:euro|account|w.hrung|valuta))/iu, (text) =>
      text.slice(2),
    );
  const [isDebit, isCredit, isAmount] = [words.DEBIT, words.CREDIT, words.AMOUNT].map((list) =>
    list.occursIn(name),
  );
  if (words.BALANCE.occursIn(name)) return 'balance';
  if (words.NOT_MONEY.occursIn(name)) return 'other';
  if (isAmount && words.TARGET.occursIn(name) && !words.FEE.occursIn(name)) return 'target';
  if (words.FOREIGN.occursIn(name)) return 'foreign';
  if (words.FEE.occursIn(name)) return 'fee';
  if ((isDebit && isCredit) || words.SIGNED_AMOUNT.occursIn(name)) return 'amount';
  if (isDebit) return 'debit';
  if (isCredit) return 'credit';
  if (isAmount || isCurrencyName(name)) return 'amount';
  return words.PAYMENT.occursIn(name) ? 'payment' : null;
}

/** Whether most rows fill just one of the two columns, as with debit and credit columns. */
export function areAlternatives(a: NumberColumn, b: NumberColumn): boolean {
  const fitting = a.values.filter((value, at) => {
    const other = b.values[at] ?? null;
    return !(value && other) && (value !== null || other !== null);
  });
  return fitting.length >= 0.8 * a.values.length;
}

export function differ(a: NumberColumn, b: NumberColumn): boolean {
  return a.values.some((value, at) => value && b.values[at] && value !== b.values[at]);
}

/** For each row, `amount` less `outgoing`, together with the row's balance. */
export function stepsOf(amount: NumberColumn, outgoing: NumberColumn | null, balance: NumberColumn): Step[] {
  return amount.values.map((value, at) => ({
    amount: (value ?? 0) - Math.abs(outgoing?.values[at] ?? 0),
    balance: balance.values[at] ?? null,
  }));
}
