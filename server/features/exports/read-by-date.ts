import type { IsoDate } from '../../contract/dates.js';
import type { LogFilter } from '../../contract/log.js';
import type { Money } from '../../contract/money.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { readEntries } from '../../database/read-entries.js';
import { chunksOf, sql } from '../../database/sql.js';
import type { StoredEntry } from '../../ledger/entry.js';
import { type LogScope, matchedAmount, matchingTransactions, readLogScope } from '../transactions/index.js';

export interface Matches {
  readonly entries: StoredEntry[];
  /** For each matching transaction, what it adds to the filtered account or else to the book. */
  readonly changes: ReadonlyMap<number, Money>;
}

const ROWS_PER_STEP = 1000;

/** The entries that match, oldest first and a few at a time. */
export async function* readByDate(db: DbTransaction, filter: LogFilter): AsyncGenerator<Matches> {
  const scope = await readLogScope(db, filter);
  for (const dates of await spansOf(db, scope)) {
    const rows = await db.select<{ id: number; entryId: number; amount: Money }>(sql`
      SELECT t.id, t.entryId, ${matchedAmount(filter)} AS amount
      ${await matchingTransactions(db, { ...scope, ...dates })} ORDER BY t.date, t.entryId`);
    const changes = new Map(rows.map(({ id, amount }) => [id, amount]));
    for (const ids of chunksOf([...new Set(rows.map(({ entryId }) => entryId))], ROWS_PER_STEP))
      yield { entries: await readEntries(db, ids), changes };
  }
}

// Cuts the dates into spans of about `ROWS_PER_STEP` rows. Every filter has an index that ends in the date,
// so a query for each span costs no more than one query for all.
async function spansOf(db: DbTransaction, filter: LogScope): Promise<{ from: IsoDate; to: IsoDate }[]> {
  const days = await db.select<{ date: IsoDate; count: number }>(sql`
    SELECT t.date, COUNT(*) AS count ${await matchingTransactions(db, filter)} GROUP BY t.date ORDER BY t.date`);
  const spans: { from: IsoDate; to: IsoDate }[] = [];
  let rows = 0;
  for (const { date, count } of days) {
    const span = spans.at(-1);
    rows += count;
    if (span && rows <= ROWS_PER_STEP) {
      span.to = date;
    } else {
      spans.push({ from: date, to: date });
      rows = count;
    }
  }
  return spans;
}
