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
import type { Period } from '../../contract/reports.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { type Subject, type TotalsRow, WHOLE_BOOK } from '../../database/models/totals.js';
import { readLedgerIfMixed } from '../../database/read-ledger.js';
import { isOf, readTotalsThrough } from '../../database/read-totals.js';
import { sql } from '../../database/sql.js';
import { Converter } from '../../ledger/rates/converter.js';
import { readToday } from './book.js';
import { readForeignBalances } from './currencies/foreign-balances.js';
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
  const ledger = subject.scope === 'book' ? await readLedgerIfMixed(db) : null;
  if (ledger)
    return withForeignBalances(db, new Converter(ledger), { from, to }, { points, startBalance: atStart });
  const openings = (await readOpeningSums(db, { from, to }))(subject);
  return { points, startBalance: atStart, change: balance - atStart - openings };
}

async function withForeignBalances(
  db: DbTransaction,
  converter: Converter,
  period: Period,
  own: Omit<BalanceHistory, 'change'>,
): Promise<BalanceHistory> {
  const foreignOn = await readForeignBalances(db, converter);
  const points = own.points.map(({ date, balance }) => ({ date, balance: balance + foreignOn(date) }));
  const startBalance = own.startBalance + foreignOn(addDays(period.from, -1));
  const openings = (await readOpeningSums(db, period, converter))(WHOLE_BOOK);
  const change = (points.at(-1)?.balance ?? 0) - startBalance - openings;
  return { points, startBalance, change, ...converter.missing };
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
