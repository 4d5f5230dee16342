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
import { sql } from '../../../database/sql.js';
import { presentEntry } from '../present.js';
import { matchedAmount, matchingTransactions, subjectOf } from './log-filter.js';
import { reachBack } from './log-window.js';
import { placeByScan, placeByTotals } from './place-rows.js';
import { readTransactionPage } from './transaction-page.js';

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

export function listEntries(
  database: Database,
  { limit, offset, sort, ...filter }: EntryQuery,
): Promise<LogRow[]> {
  const subject = sort === '-date' ? subjectOf(filter) : null;
  return database[subject ? 'read' : 'readInBackground'](async (db) => {
    const page = { offset, limit };
    const placed = subject
      ? await placeByTotals(db, subject, filter, page)
      : await placeByScan(db, filter, sort, page);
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
