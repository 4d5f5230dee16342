import type { Money } from '../../../../contract/money.js';
import { parseAmount, toMoney } from '../../values/amounts.js';
import type { Step } from '../running-balance.js';
import type { FileColumn } from './columns.js';
import * as words from './heading-words.js';

/** Enough for any currency, since the values serve only to compare columns. */
const DIGITS = 3;

export type Meaning = 'amount' | 'debit' | 'credit' | 'payment' | 'balance' | 'fee' | 'foreign' | 'other';

export interface NumberColumn extends FileColumn {
  /** What the heading says, if it is a known one. */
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
  // In "Betrag in EUR" the "in" is no credit.
  const name = heading.replace(
    /\bin \(?(?!out)(?:\p{L}{3}\b|\p{Sc}|\p{L}*(?:euro|account|w.hrung|valuta))/iu,
    (text) => text.slice(2),
  );
  const [isDebit, isCredit, isAmount] = [words.DEBIT, words.CREDIT, words.AMOUNT].map((list) =>
    list.occursIn(name),
  );
  if (words.BALANCE.occursIn(name)) return 'balance';
  if (words.NOT_MONEY.occursIn(name)) return 'other';
  if (words.FOREIGN.occursIn(name)) return 'foreign';
  if (words.FEE.occursIn(name)) return 'fee';
  if ((isDebit && isCredit) || words.SIGNED_AMOUNT.occursIn(name)) return 'amount';
  if (isDebit) return 'debit';
  if (isCredit) return 'credit';
  if (isAmount) return 'amount';
  return words.PAYMENT.occursIn(name) ? 'payment' : null;
}

/** Whether the rows use one column or the other, as debit and credit columns are used. */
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

/** The rows as `amount` less `outgoing`, beside the balance. */
export function stepsOf(amount: NumberColumn, outgoing: NumberColumn | null, balance: NumberColumn): Step[] {
  return amount.values.map((value, at) => ({
    amount: (value ?? 0) - Math.abs(outgoing?.values[at] ?? 0),
    balance: balance.values[at] ?? null,
  }));
}
