import type { BalanceHistory, BalancePoint, HistoryQuery } from '../../contract/book.js';
import {
  addDays,
  earlier,
  endOfMonth,
  type IsoDate,
  later,
  startOfMonth,
  weekday,
} from '../../contract/dates.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import type { Subject, TotalsRow } from '../../database/models/totals.js';
import { isOf, readTotalsThrough } from '../../database/read-totals.js';
import { sql } from '../../database/sql.js';
import { readToday } from './book.js';
import { readOpeningSums } from './opening-sums.js';

const PERIOD_END: Record<HistoryQuery['interval'], (date: IsoDate) => IsoDate> = {
  day: (date) => date,
  week: (date) => addDays(date, 7 - weekday(date)),
  month: endOfMonth,
};

/** The balance at the end of each period. It reads totals only, so its cost follows the time frame and not the log. */
export async function readBalanceHistory(
  db: DbTransaction,
  subject: Subject,
  query: HistoryQuery,
  now: Date,
): Promise<BalanceHistory> {
  const { from, to } = await timeFrameOf(db, subject, query, now);
  const changes = await readChanges(db, subject, from, to, query.interval);
  let { net: balance } = await readTotalsThrough(db, subject, addDays(startOfMonth(from), -1));

  const points: BalancePoint[] = [];
  for (let start = from, index = 0; start <= to;) {
    const date = earlier(PERIOD_END[query.interval](start), to);
    for (let change = changes[index]; change && change.period <= date; change = changes[++index])
      balance += change.net;
    points.push({ date, balance });
    start = addDays(date, 1);
  }
  const { net: atStart } = await readTotalsThrough(db, subject, addDays(from, -1));
  const openings = (await readOpeningSums(db, { from, to }))(subject);
  return { points, startBalance: atStart, change: balance - atStart - openings };
}

/** What changed from the start of the first month on, by whole months where that is fine enough. */
function readChanges(
  db: DbTransaction,
  subject: Subject,
  from: IsoDate,
  to: IsoDate,
  interval: HistoryQuery['interval'],
): Promise<Pick<TotalsRow, 'period' | 'net'>[]> {
  const firstMonth = startOfMonth(from);
  const daysFrom = interval === 'month' ? startOfMonth(to) : firstMonth;
  return db.select(sql`
    SELECT period, net FROM monthly_totals WHERE ${isOf(subject)} AND period >= ${firstMonth} AND period < ${daysFrom}
    UNION ALL
    SELECT period, net FROM daily_totals WHERE ${isOf(subject)} AND period BETWEEN ${daysFrom} AND ${to}
    ORDER BY period`);
}

async function timeFrameOf(
  db: DbTransaction,
  subject: Subject,
  { from, to }: HistoryQuery,
  now: Date,
): Promise<{ from: IsoDate; to: IsoDate }> {
  if (from && to) return { from, to };
  const today = await readToday(db, now);
  const [used] = await db.select<{ firstDay: IsoDate | null; lastDay: IsoDate | null }>(sql`
    SELECT MIN(period) AS firstDay, MAX(period) AS lastDay FROM daily_totals WHERE ${isOf(subject)} AND entryCount > 0`);
  const end = to ?? later(later(today, used?.lastDay ?? today), from ?? today);
  return { from: from ?? earlier(used?.firstDay ?? end, end), to: end };
}
