import { addDays, earlier } from '../../../contract/dates.js';
import { MAX_DATE, MIN_DATE } from '../../../contract/limits.js';
import type {
  EntryQuery,
  LogFilter,
  LogRow,
  LogSummary,
  TransactionPage,
  TransactionQuery,
} from '../../../contract/log.js';
import type { Database } from '../../../database/database.js';
import type { DbTransaction } from '../../../database/db-transaction.js';
import type { Subject } from '../../../database/models/totals.js';
import { readEntries } from '../../../database/read-entries.js';
import { readTotalsThrough } from '../../../database/read-totals.js';
import { listOf, sql } from '../../../database/sql.js';
import { presentEntry } from '../present.js';
import { matchedAmount, matchingTransactions, subjectOf } from './log-filter.js';
import { locateEntry, reachBack } from './log-window.js';
import { readTransactionPage } from './transaction-page.js';

type Placed = Pick<LogRow, 'id' | 'matchedAmount' | 'balance'>;

export function listTransactions(
  database: Database,
  { limit, cursor, ...filter }: TransactionQuery,
): Promise<TransactionPage> {
  return readLog(database, filter, async (db, subject) => {
    const [lastDate = MAX_DATE, lastId = Number.MAX_SAFE_INTEGER] = cursor ? cursor.split('_') : [];
    const dates = { from: filter.from ?? MIN_DATE, to: earlier(filter.to ?? MAX_DATE, lastDate) };
    const from = subject ? await reachBack(db, subject, dates, limit + 1) : dates.from;
    const found = await readTransactionPage(
      db,
      sql`${await matchingTransactions(db, { ...filter, ...dates, from }, 'transaction')}
        AND (t.date < ${lastDate} OR t.id < ${Number(lastId)})`,
      limit + 1,
    );
    const items = found.slice(0, limit);
    const last = found.length > limit ? items.at(-1) : undefined;
    return {
      items,
      nextCursor: last ? `${last.date}_${last.id}` : null,
    };
  });
}

export function listEntries(database: Database, { limit, offset, ...filter }: EntryQuery): Promise<LogRow[]> {
  return readLog(database, filter, async (db, subject) => {
    const placed = subject
      ? await placeByTotals(db, subject, filter, offset, limit)
      : await placeByScan(db, filter, offset, limit);
    const entries = await readEntries(
      db,
      placed.map(({ id }) => id),
    );
    return entries.map((entry, index) =>
      Object.assign(presentEntry(entry), { matchedAmount: 0, balance: null }, placed[index]),
    );
  });
}

export function summariseLog(database: Database, filter: LogFilter): Promise<LogSummary> {
  return readLog(database, filter, async (db, subject) => {
    if (subject) {
      const end = await readTotalsThrough(db, subject, filter.to ?? MAX_DATE);
      const start = await readTotalsThrough(db, subject, addDays(filter.from ?? MIN_DATE, -1));
      return { count: end.entryCount - start.entryCount, sum: end.net - start.net };
    }
    const [summary = { count: 0, sum: 0 }] = await db.select<LogSummary>(sql`
      SELECT COUNT(DISTINCT t.entryId) AS count, COALESCE(SUM(${matchedAmount(filter)}), 0) AS sum
      ${await matchingTransactions(db, filter)}`);
    return summary;
  });
}

function readLog<Result>(
  database: Database,
  filter: LogFilter,
  read: (db: DbTransaction, subject: Subject | null) => Promise<Result>,
): Promise<Result> {
  const subject = subjectOf(filter);
  return database[subject ? 'read' : 'readInBackground']((db) => read(db, subject));
}

async function placeByTotals(
  db: DbTransaction,
  subject: Subject,
  filter: LogFilter,
  offset: number,
  limit: number,
): Promise<Placed[]> {
  const { entryCount } = await readTotalsThrough(db, subject, filter.to ?? MAX_DATE);
  const newest = offset < entryCount ? await locateEntry(db, subject, entryCount - offset) : undefined;
  if (!newest) return [];
  const to = newest.date;
  const from = await reachBack(db, subject, { from: filter.from ?? MIN_DATE, to }, limit);
  // The rows of that day which precede the page are read too: the balance is known at the day's end.
  const rows = await db.select<Omit<Placed, 'balance'>>(sql`
    SELECT t.entryId AS id, SUM(${matchedAmount(filter)}) AS matchedAmount
    ${await matchingTransactions(db, { ...filter, from, to })}
    GROUP BY t.date, t.entryId ORDER BY t.date DESC, t.entryId DESC LIMIT ${newest.newerThatDay + limit}`);

  let { net: balance } = await readTotalsThrough(db, subject, to);
  const placed = rows.map((row) => {
    const after = balance;
    balance -= row.matchedAmount;
    return { ...row, balance: after };
  });
  return placed.slice(newest.newerThatDay);
}

async function placeByScan(
  db: DbTransaction,
  filter: LogFilter,
  offset: number,
  limit: number,
): Promise<Placed[]> {
  const matching = await matchingTransactions(db, filter);
  // Summing only the page's rows lets the scan stop as soon as the page is full.
  const page = await db.select<{ entryId: number }>(sql`
    SELECT DISTINCT t.date, t.entryId ${matching} ORDER BY t.date DESC, t.entryId DESC LIMIT ${limit} OFFSET ${offset}`);
  const ids = page.map(({ entryId }) => entryId);
  const sums = await db.select<Omit<Placed, 'balance'>>(sql`
    SELECT t.entryId AS id, SUM(${matchedAmount(filter)}) AS matchedAmount
    ${matching} AND t.entryId IN ${listOf(ids)} GROUP BY t.entryId`);
  const amounts = new Map(sums.map((sum) => [sum.id, sum.matchedAmount]));
  return ids.map((id) => ({ id, matchedAmount: amounts.get(id) ?? 0, balance: null }));
}
