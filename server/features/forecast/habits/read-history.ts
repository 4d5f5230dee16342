import { addDays, addMonths, earlier, type IsoDate } from '../../../contract/dates.js';
import { groupBy } from '../../../contract/lists.js';
import type { DbTransaction } from '../../../database/db-transaction.js';
import { sql } from '../../../database/sql.js';
import { isValuation, readLoansAndAssets } from '../../book/index.js';
import type { History, PastFlow } from './history.js';

/** A larger book is judged by fewer months, so that a forecast costs the same in any book. */
const MAX_ROWS = 6000;
/**
 * If a real account has this many rows, its history is taken to start at the first row. Such a busy account
 * was hardly idle before: the book just lacks the earlier rows.
 */
const BUSY_ROWS = 20;

/**
 * Up to a year of the log, without opening balances, valuations of loans and assets, and squaring of pots.
 */
export async function readHistory(db: DbTransaction, today: IsoDate): Promise<History> {
  const yearAgo = addDays(addMonths(today, -12), 1);
  const rows = await db.select<PastFlow>(sql`
    SELECT t.entryId, t.date, t.amount, t.convertedAmount, t.sourceId, t.targetId, t.realAccountId, e.payee, e.description
    FROM transactions t CROSS JOIN entries e ON e.id = t.entryId
    WHERE t.date BETWEEN ${yearAgo} AND ${today} AND t.kind <> 'opening' AND t.amount > 0
      AND (e.kind <> 'bankTransfer' OR t.ledgerCase = 'D') AND NOT ${isValuation(await readLoansAndAssets(db))}
    ORDER BY t.date DESC, t.entryId DESC LIMIT ${MAX_ROWS}`);

  const isCut = rows.length === MAX_ROWS;
  const first =
    rows.findLast(({ sourceId, targetId }) => sourceId === null || targetId === null)?.date ?? today;
  // The oldest day that was read may lack some of its rows.
  const from = isCut ? earlier(addDays(rows.at(-1)?.date ?? today, 1), today) : first;
  const openings = await db.select<{ realAccountId: number; date: IsoDate }>(sql`
    SELECT realAccountId, date FROM transactions WHERE kind = 'opening' AND realAccountId IN (SELECT id FROM real_accounts)`);
  const knownFrom = new Map(openings.map(({ realAccountId, date }) => [realAccountId, date]));
  for (const [realAccountId, own] of groupBy(rows, (row) => row.realAccountId)) {
    if (realAccountId === null) continue;
    const firstUsed = own.at(-1)?.date ?? today;
    const opened = knownFrom.get(realAccountId) ?? from;
    knownFrom.set(realAccountId, own.length >= BUSY_ROWS ? firstUsed : earlier(opened, firstUsed));
  }
  return { flows: rows.filter(({ date }) => date >= from), from, knownFrom, isCut };
}
