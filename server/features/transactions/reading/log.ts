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
import { readLedgerIfMixed } from '../../../database/read-ledger.js';
import { readTotalsThrough } from '../../../database/read-totals.js';
import { listOf, sql } from '../../../database/sql.js';
import { readConvertedSums } from '../../book/index.js';
import { presentEntry } from '../present.js';
import { matchedAmount, matchingTransactions, subjectOf } from './log-filter.js';
import { converterOf, readLogScope } from './log-scope.js';
import { reachBack } from './log-window.js';
import { inBookCurrency, placeByScan, placeByTotals } from './place-rows.js';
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
      sql`${await matchingTransactions(db, await readLogScope(db, { ...filter, ...dates, from }), 'transaction')}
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
    const scope = await readLogScope(db, filter);
    const found = subject
      ? await placeByTotals(db, subject, scope, page)
      : await placeByScan(db, scope, sort, page);
    const placed = await inBookCurrency(db, scope, found);
    const entries = await readEntries(
      db,
      placed.map(({ id }) => id),
    );
    const counts = await countAttachments(db, entries);
    return entries.map((entry, index) =>
      Object.assign(
        presentEntry(entry),
        { matchedAmount: 0, balance: null },
        placed[index],
        counts.get(entry.id),
      ),
    );
  });
}

async function countAttachments(
  db: DbTransaction,
  entries: readonly { id: number }[],
): Promise<Map<number, { attachmentCount: number }>> {
  if (entries.length === 0) return new Map();
  const rows = await db.select<{ entryId: number; attachmentCount: number }>(sql`
    SELECT entryId, COUNT(*) AS attachmentCount FROM attachments
    WHERE entryId IN ${listOf(entries.map(({ id }) => id))} GROUP BY entryId`);
  return new Map(rows.map(({ entryId, attachmentCount }) => [entryId, { attachmentCount }]));
}

export async function summariseLog(database: Database, filter: LogFilter): Promise<LogSummary> {
  const subject = subjectOf(filter);
  const stored = subject && (await database.read((db) => summariseByTotals(db, subject, filter)));
  return stored ?? database.readInBackground((db) => summariseByScan(db, filter));
}

/** Null for a whole book in several currencies, whose totals count only one of them. */
async function summariseByTotals(
  db: DbTransaction,
  subject: Subject,
  filter: LogFilter,
): Promise<LogSummary | null> {
  if (subject.scope === 'book' && (await readLedgerIfMixed(db))) return null;
  const end = await readTotalsThrough(db, subject, filter.to ?? MAX_DATE);
  const start = await readTotalsThrough(db, subject, addDays(filter.from ?? MIN_DATE, -1));
  return { count: end.entryCount - start.entryCount, sum: end.net - start.net };
}

async function summariseByScan(db: DbTransaction, filter: LogFilter): Promise<LogSummary> {
  const scope = await readLogScope(db, filter);
  const matching = await matchingTransactions(db, scope);
  const [summary = { count: 0, sum: 0 }] = await db.select<LogSummary>(sql`
    SELECT COUNT(DISTINCT t.entryId) AS count, COALESCE(SUM(${matchedAmount(filter)}), 0) AS sum ${matching}`);
  const converter = converterOf(scope);
  if (!converter) return summary;
  const sum = (await readConvertedSums(db, converter, sql`''`, matching))('');
  return { count: summary.count, sum, ...converter.missing };
}

function readLog<Result>(
  database: Database,
  filter: LogFilter,
  read: (db: DbTransaction, subject: Subject | null) => Promise<Result>,
): Promise<Result> {
  const subject = subjectOf(filter);
  return database[subject ? 'read' : 'readInBackground']((db) => read(db, subject));
}
