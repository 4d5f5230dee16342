import type { ReviewList } from '../../../contract/imports.js';
import { readEntries } from '../../../database/read-entries.js';
import { readLedger } from '../../../database/read-ledger.js';
import type { Session } from '../../../database/session.js';
import { sql } from '../../../database/sql.js';
import { openRealAccounts } from '../../../ledger/ledger.js';
import { readLikelyPots } from '../../rules/index.js';
import { presentEntry } from '../../transactions/index.js';
import { findOpposites, sideOf } from './opposites.js';

export async function readReviewList(session: Session, limit: number): Promise<ReviewList> {
  const toReview = sql`FROM entries WHERE needsReview = 1`;
  const [{ count } = { count: 0 }] = await session.select<{ count: number }>(
    sql`SELECT COUNT(*) AS count ${toReview}`,
  );
  if (count === 0) return { count, items: [] };
  const newest = await session.select<{ id: number }>(
    sql`SELECT id ${toReview} ORDER BY date DESC, id DESC LIMIT ${limit}`,
  );
  const entries = await readEntries(
    session,
    newest.map(({ id }) => id),
  );

  const ledger = await readLedger(session);
  const likelyPot = await readLikelyPots(session, ledger);
  const oppositeIds = await findOpposites(
    session,
    entries.flatMap((entry) => sideOf(entry) ?? []),
    openRealAccounts(ledger).map(({ id }) => id),
  );
  const opposites = new Map(
    (await readEntries(session, [...oppositeIds.values()])).map((entry) => [entry.id, entry]),
  );

  const items = entries.map((entry) => {
    const opposite = opposites.get(oppositeIds.get(entry.id) ?? 0);
    const { bankText = null, amount = 0 } = entry.bankMovements[0] ?? {};
    return {
      entry: presentEntry(entry),
      opposite: opposite ? presentEntry(opposite) : null,
      likelyAccountId: likelyPot({ text: bankText ?? entry.description, amount }),
    };
  });
  return { count, items };
}
