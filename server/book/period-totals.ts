// Totals of many subjects over any period. Only the summary tables are read, never the log.
import { addDays, dateParts, earlier, endOfMonth, startOfMonth } from '../contract/dates.js';
import { MIN_DATE } from '../contract/limits.js';
import type { Period } from '../contract/reports.js';
import type { Session } from '../database/session.js';
import { identifier, listOf, type Sql, sql } from '../database/sql.js';
import { type Subject, type Totals } from '../database/tables/summaries.js';
import { monthNumberOf, monthsWithin } from './months.js';

export interface Subjects {
  readonly scope: Subject['scope'];
  readonly ids: readonly number[];
}

export interface MonthTotals extends Period, Totals {
  /** At the month's end. */
  readonly balance: number;
}

export const THE_BOOK: Subjects = { scope: 'book', ids: [0] };
export const NO_TOTALS: Readonly<Totals> = { entryCount: 0, net: 0, income: 0, spending: 0, transfers: 0 };

type SummedRow = Totals & { readonly subjectId: number };

const SUMS = sql`subjectId, SUM(entryCount) AS entryCount, SUM(net) AS net, SUM(income) AS income,
  SUM(spending) AS spending, SUM(transfers) AS transfers`;

/** What the user gave an account: neither opening balances nor refunds, and a squaring cancels itself. */
export function putIn({ income, transfers }: Totals): number {
  return income + transfers;
}

/** Returns a function that gives the totals of each subject by its id. */
export async function readPeriodTotals(
  session: Session,
  subjects: Subjects,
  period: Period,
): Promise<(id: number) => Totals> {
  const rows = await session.select<SummedRow>(
    sql`SELECT ${SUMS} FROM (${fewestRows(subjects, period)}) parts GROUP BY subjectId`,
  );
  const totals = new Map(rows.map((row) => [row.subjectId, row]));
  return (id) => totals.get(id) ?? NO_TOTALS;
}

/** Returns a function that gives each subject's totals for each of the book's months, quiet ones included. */
export async function readMonthTotals(
  session: Session,
  subjects: Subjects,
  period: Period,
  startDay: number,
): Promise<(id: number) => MonthTotals[]> {
  const months = monthsWithin(period, startDay);
  const before = await readPeriodTotals(session, subjects, { from: MIN_DATE, to: addDays(period.from, -1) });
  const parts = startDay === 1 ? fewestRows(subjects, period) : rowsOf('daily_totals', subjects, period);
  const rows = await session.select<SummedRow & { monthNumber: number }>(sql`
    SELECT ${monthNumberInSql(months, startDay)} AS monthNumber, ${SUMS} FROM (${parts}) parts
    GROUP BY subjectId, monthNumber`);

  const first = monthNumberOf(period.from, startDay);
  const sums = new Map(subjects.ids.map((id) => [id, new Map<number, Totals>()]));
  for (const row of rows) sums.get(row.subjectId)?.set(row.monthNumber - first, row);
  return (id) => {
    let balance = before(id).net;
    return months.map(({ from, to }, index) => {
      const { entryCount, net, income, spending, transfers } = sums.get(id)?.get(index) ?? NO_TOTALS;
      balance += net;
      return { from, to, entryCount, net, income, spending, transfers, balance };
    });
  };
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
  return sql`SELECT subjectId, period, entryCount, net, income, spending, transfers FROM ${identifier(table)}
    WHERE scope = ${scope} AND subjectId IN ${listOf(ids)} AND period BETWEEN ${from} AND ${to}`;
}
