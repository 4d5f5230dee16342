// Finds the few days that hold a page of the log from the totals, so that any page costs the same in any book.
import { addDays, type IsoDate, later } from '../../../contract/dates.js';
import type { DbTransaction } from '../../../database/db-transaction.js';
import type { Subject, TotalsRow } from '../../../database/models/totals.js';
import { isOf } from '../../../database/read-totals.js';
import { sql } from '../../../database/sql.js';

type Count = Pick<TotalsRow, 'period' | 'entryCount'>;

/** The latest date from which there are at least `count` entries before the day `to`, but not one before `from`. */
export async function reachBack(
  db: DbTransaction,
  subject: Subject,
  { from, to }: { from: IsoDate; to: IsoDate },
  count: number,
): Promise<IsoDate> {
  const days = await db.select<Count>(sql`
    SELECT period, entryCount FROM daily_totals
    WHERE ${isOf(subject)} AND period < ${to} AND entryCount > 0 ORDER BY period DESC LIMIT ${count}`);
  return later(from, findPeriod(days, count)?.period ?? from);
}

/** The day of the subject's nth entry, the oldest being the first, and how many entries follow it on that day. */
export async function locateEntry(
  db: DbTransaction,
  subject: Subject,
  nth: number,
): Promise<{ date: IsoDate; newerThatDay: number } | undefined> {
  const months = await db.select<Count>(
    sql`SELECT period, entryCount FROM monthly_totals WHERE ${isOf(subject)} ORDER BY period`,
  );
  const month = findPeriod(months, nth);
  if (!month) return undefined;
  const days = await db.select<Count>(sql`
    SELECT period, entryCount FROM daily_totals
    WHERE ${isOf(subject)} AND period BETWEEN ${month.period} AND ${addDays(month.period, 30)} ORDER BY period`);
  const day = findPeriod(days, month.nth);
  return day && { date: day.period, newerThatDay: day.entryCount - day.nth };
}

/** The period in which the nth entry falls, and which of that period's entries it is. */
function findPeriod(periods: readonly Count[], nth: number): (Count & { nth: number }) | undefined {
  let left = nth;
  for (const period of periods) {
    if (left <= period.entryCount) return { ...period, nth: left };
    left -= period.entryCount;
  }
  return undefined;
}
