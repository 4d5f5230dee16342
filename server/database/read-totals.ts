import { type IsoDate, startOfMonth } from '../contract/dates.js';
import type { DbTransaction } from './db-transaction.js';
import type { Subject, Totals } from './models/totals.js';
import { type Sql, sql } from './sql.js';

export function isOf({ scope, subjectId }: Subject): Sql {
  return sql`scope = ${scope} AND subjectId = ${subjectId}`;
}

/** The balance and the number of entries at the end of a day: whole months first, then that month's days. */
export async function readTotalsThrough(
  db: DbTransaction,
  subject: Subject,
  date: IsoDate,
): Promise<Pick<Totals, 'net' | 'entryCount'>> {
  const month = startOfMonth(date);
  const [totals = { net: 0, entryCount: 0 }] = await db.select<Totals>(sql`
    SELECT COALESCE(SUM(net), 0) AS net, COALESCE(SUM(entryCount), 0) AS entryCount FROM (
      SELECT net, entryCount FROM monthly_totals WHERE ${isOf(subject)} AND period < ${month}
      UNION ALL
      SELECT net, entryCount FROM daily_totals WHERE ${isOf(subject)} AND period BETWEEN ${month} AND ${date}
    ) periods`);
  return totals;
}
