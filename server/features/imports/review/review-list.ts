import type { ReviewList } from '../../../contract/imports.js';
import type { DbTransaction } from '../../../database/db-transaction.js';
import { readEntries } from '../../../database/read-entries.js';
import { readLedger } from '../../../database/read-ledger.js';
import { sql } from '../../../database/sql.js';
import { readLikelyPots } from '../../rules/index.js';
import { presentEntry } from '../../transactions/index.js';
import { findOpposites, importedSideOf } from './opposites.js';
import { readUsualPots } from './usual-pots.js';

export async function readReviewList(db: DbTransaction, limit: number): Promise<ReviewList> {
  const toReview = sql`FROM entries WHERE needsReview = 1`;
  const [{ count } = { count: 0 }] = await db.select<{ count: number }>(
    sql`SELECT COUNT(*) AS count ${toReview}`,
  );
  if (count === 0) return { count, items: [] };
  const newest = await db.select<{ id: number }>(
    sql`SELECT id ${toReview} ORDER BY date DESC, id DESC LIMIT ${limit}`,
  );
  const entries = await readEntries(
    db,
    newest.map(({ id }) => id),
  );

  const ledger = await readLedger(db);
  const likelyPot = await readLikelyPots(db, ledger);
  const usualPot = await readUsualPots(
    db,
    ledger,
    entries.map(({ payee }) => payee),
  );
  const oppositeIds = await findOpposites(
    db,
    ledger,
    entries.flatMap((entry) => importedSideOf(entry) ?? []),
  );
  const opposites = new Map(
    (await readEntries(db, [...oppositeIds.values()])).map((entry) => [entry.id, entry]),
  );

  const items = entries.map((entry) => {
    const opposite = opposites.get(oppositeIds.get(entry.id) ?? 0);
    const { bankText = null, amount = 0 } = entry.bankMovements[0] ?? {};
    return {
      entry: presentEntry(entry),
      opposite: opposite ? presentEntry(opposite) : null,
      likelyAccountId:
        usualPot(entry.payee, amount) ?? likelyPot({ text: bankText ?? entry.description, amount }),
    };
  });
  return { count, items };
}
