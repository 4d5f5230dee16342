// Sums that every write keeps up to date, so that no request has to add up the whole log.
import type { IsoDate } from '../../contract/dates.js';
import type { Money } from '../../contract/money.js';
import { column, primary, Table } from '../table.js';

/** Whose totals they are. The book's `subjectId` is 0. */
export interface Subject {
  readonly scope: 'book' | 'account' | 'realAccount';
  readonly subjectId: number;
}

export const WHOLE_BOOK: Subject = { scope: 'book', subjectId: 0 };

/** A real account has only `entryCount` and `net`. In `net`, what the other three leave over is opening balances. */
export interface Totals {
  entryCount: number;
  net: Money;
  income: Money;
  /** Expenses less refunds. */
  spending: Money;
  /** Transfers in less transfers out. */
  transfers: Money;
}

export const TOTAL_NAMES = ['entryCount', 'net', 'income', 'spending', 'transfers'] as const;

export interface TotalsRow extends Subject, Totals {
  /** The day, or the first day of the calendar month. */
  readonly period: IsoDate;
}

const totalsColumns = {
  scope: primary(column.string(20)),
  subjectId: primary(column.integer),
  period: primary(column.date),
  entryCount: column.integer,
  net: column.money,
  income: column.money,
  spending: column.money,
  transfers: column.money,
};

export const dailyTotals = new Table<TotalsRow>('daily_totals', totalsColumns);
export const monthlyTotals = new Table<TotalsRow>('monthly_totals', totalsColumns);

export interface LabelRow {
  readonly kind: 'payee' | 'tag';
  readonly label: string;
  entryCount: number;
}

export const labels = new Table<LabelRow>('labels', {
  kind: primary(column.string(20)),
  label: primary(column.string(255)),
  entryCount: column.integer,
});
