// Totals of many subjects over any period. Only the summary tables are read, never the log.
import { addDays, dateParts, earlier, endOfMonth, type IsoDate, startOfMonth } from '../contract/dates.js';
import { MIN_DATE } from '../contract/limits.js';
import type { Period } from '../contract/reports.js';
import type { Session } from '../database/session.js';
import { identifier, listOf, type Sql, sql } from '../database/sql.js';
import { type Subject, TOTAL_NAMES, type Totals } from '../database/tables/summaries.js';
import { monthsWithin } from './months.js';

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
  // Each calendar month is summed in two pieces, before and from the day on which the book's month begins.
  const rows = await session.select<SummedRow & { firstDay: IsoDate }>(sql`
    SELECT MIN(period) AS firstDay, ${SUMS} FROM (${parts}) parts
    GROUP BY subjectId, SUBSTR(period, 1, 7), ${isFromStartDay(months, startDay)} ORDER BY firstDay`);

  const pieces = new Map(subjects.ids.map((id) => [id, [] as typeof rows]));
  for (const row of rows) pieces.get(row.subjectId)?.push(row);
  return (id) => {
    const own = pieces.get(id) ?? [];
    let [index, balance] = [0, before(id).net];
    return months.map((month) => {
      const totals = { ...NO_TOTALS };
      for (let piece = own[index]; piece && piece.firstDay <= month.to; piece = own[++index]) {
        for (const name of TOTAL_NAMES) totals[name] += piece[name];
      }
      balance += totals.net;
      return { ...month, ...totals, balance };
    });
  };
}

function isFromStartDay(months: readonly Period[], startDay: number): Sql {
  const reachesDay = sql`SUBSTR(period, 9) >= ${String(startDay).padStart(2, '0')}`;
  const startsOfShortMonths = months
    .map(({ from }) => from)
    .filter((start) => start === endOfMonth(start) && dateParts(start).day < startDay);
  if (startsOfShortMonths.length === 0) return reachesDay;
  return sql`(${reachesDay} OR period IN ${listOf(startsOfShortMonths)})`;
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
