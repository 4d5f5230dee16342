// Totals of many subjects over any period. Of the log, only the few rows of loans and assets are read.
import { addDays, dateParts, earlier, endOfMonth, startOfMonth } from '../../contract/dates.js';
import { MIN_DATE } from '../../contract/limits.js';
import type { Money } from '../../contract/money.js';
import type { Period } from '../../contract/reports.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import type { Subject, Totals } from '../../database/models/totals.js';
import { identifier, listOf, type Sql, sql } from '../../database/sql.js';
import { correctionsOfTotals, readLoansAndAssets } from './loans-and-assets.js';
import { monthNumberOf, monthsWithin } from './months.js';

export interface Subjects {
  readonly scope: Exclude<Subject['scope'], 'register'>;
  readonly ids: readonly number[];
}

/** `income`, `spending` and `transfers` leave out what the two further sums hold. */
export interface PeriodTotals extends Totals {
  /** Paid into loans and assets. For one of those it is what came in, and negative. */
  readonly capital: Money;
  /** By how much assets have gained in value. */
  readonly valuation: Money;
}

export interface MonthTotals extends Period, PeriodTotals {
  /** At the month's end. */
  readonly balance: number;
}

export const THE_BOOK: Subjects = { scope: 'book', ids: [0] };
export const NO_TOTALS: PeriodTotals = {
  entryCount: 0,
  net: 0,
  income: 0,
  spending: 0,
  transfers: 0,
  capital: 0,
  valuation: 0,
};

type SummedRow = PeriodTotals & { readonly subjectId: number };

const SUMS = sql`subjectId, SUM(entryCount) AS entryCount, SUM(net) AS net, SUM(income) AS income,
  SUM(spending) AS spending, SUM(transfers) AS transfers, SUM(capital) AS capital, SUM(valuation) AS valuation`;

/** What the user gave an account: neither opening balances nor refunds, and a squaring cancels itself. */
export function putIn({ income, transfers }: Totals): number {
  return income + transfers;
}

/** For a pot, what it has paid into a loan or an asset is spent too. */
export function paidOut({ spending, capital }: PeriodTotals): Money {
  return spending + Math.max(0, capital);
}

/** Returns a function that gives the totals of each subject by its id. */
export async function readPeriodTotals(
  db: DbTransaction,
  subjects: Subjects,
  period: Period,
): Promise<(id: number) => PeriodTotals> {
  const parts = await corrected(db, fewestRows(subjects, period), subjects, period);
  const rows = await db.select<SummedRow>(sql`SELECT ${SUMS} FROM (${parts}) parts GROUP BY subjectId`);
  const totals = new Map(rows.map((row) => [row.subjectId, row]));
  return (id) => totals.get(id) ?? NO_TOTALS;
}

/** Returns a function that gives each subject's totals for each of the book's months, quiet ones included. */
export async function readMonthTotals(
  db: DbTransaction,
  subjects: Subjects,
  period: Period,
  startDay: number,
): Promise<(id: number) => MonthTotals[]> {
  const months = monthsWithin(period, startDay);
  const before = await readPeriodTotals(db, subjects, { from: MIN_DATE, to: addDays(period.from, -1) });
  const stored = startDay === 1 ? fewestRows(subjects, period) : rowsOf('daily_totals', subjects, period);
  const parts = await corrected(db, stored, subjects, period);
  const rows = await db.select<SummedRow & { monthNumber: number }>(sql`
    SELECT ${monthNumberInSql(months, startDay)} AS monthNumber, ${SUMS} FROM (${parts}) parts
    GROUP BY subjectId, monthNumber`);

  const first = monthNumberOf(period.from, startDay);
  const sums = new Map(subjects.ids.map((id) => [id, new Map<number, PeriodTotals>()]));
  for (const row of rows) sums.get(row.subjectId)?.set(row.monthNumber - first, row);
  return (id) => {
    let balance = before(id).net;
    return months.map(({ from, to }, index) => {
      const { entryCount, net, income, spending, transfers, capital, valuation } =
        sums.get(id)?.get(index) ?? NO_TOTALS;
      balance += net;
      return { from, to, entryCount, net, income, spending, transfers, capital, valuation, balance };
    });
  };
}

async function corrected(db: DbTransaction, stored: Sql, { scope }: Subjects, period: Period): Promise<Sql> {
  if (scope === 'realAccount') return stored;
  const accounts = await readLoansAndAssets(db);
  return accounts.ids.length === 0
    ? stored
    : sql`${stored} UNION ALL ${correctionsOfTotals(accounts, scope, period)}`;
}

/** What `monthNumberOf` gives for a row's `period`. */
function monthNumberInSql(months: readonly Period[], startDay: number): Sql {
  const startsOfShortMonths = months
    .map(({ from }) => from)
    .filter((start) => start === endOfMonth(start) && dateParts(start).day < startDay);
  return sql`SUBSTR(period, 1, 4) * 12 + SUBSTR(period, 6, 2) - CASE
    WHEN SUBSTR(period, 9) >= ${String(startDay).padStart(2, '0')} OR period IN ${listOf(startsOfShortMonths)} THEN 0
    ELSE 1 END`;
}

/** Whole calendar months as one row each, and single days only at the two ends. */
function fewestRows(subjects: Subjects, { from, to }: Period): Sql {
  const headEnd = earlier(endOfMonth(from), to);
  const tailStart = startOfMonth(to);
  if (headEnd === to) return rowsOf('daily_totals', subjects, { from, to });
  return sql`${rowsOf('daily_totals', subjects, { from, to: headEnd })}
    UNION ALL ${rowsOf('monthly_totals', subjects, { from: addDays(headEnd, 1), to: addDays(tailStart, -1) })}
    UNION ALL ${rowsOf('daily_totals', subjects, { from: tailStart, to })}`;
}

function rowsOf(table: string, { scope, ids }: Subjects, { from, to }: Period): Sql {
  return sql`SELECT subjectId, period, entryCount, net, income, spending, transfers, 0 AS capital, 0 AS valuation
    FROM ${identifier(table)}
    WHERE scope = ${scope} AND subjectId IN ${listOf(ids)} AND period BETWEEN ${from} AND ${to}`;
}
