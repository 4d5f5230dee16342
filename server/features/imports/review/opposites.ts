import { negate } from '../../../contract/money.js';
import type { DbTransaction } from '../../../database/db-transaction.js';
import { listOf, type Sql, sql } from '../../../database/sql.js';
import { onlyMovementOf, type StoredEntry } from '../../../ledger/entry.js';
import { type Dated, MATCH_WINDOW_DAYS, Pairing, periodOf, widened } from '../../matching/index.js';

/** The one bank movement of an income or expense. */
export interface ImportedSide extends Dated {
  readonly entryId: number;
  readonly realAccountId: number;
}

export function importedSideOf(entry: StoredEntry): ImportedSide | null {
  const movement = onlyMovementOf(entry);
  return movement
    ? { entryId: entry.id, date: entry.date, amount: movement.amount, realAccountId: movement.realAccountId }
    : null;
}

/** By entry id, the imported row of another real account that has the opposite amount and the nearest date. */
export async function findOpposites(
  db: DbTransaction,
  sides: readonly ImportedSide[],
  realAccountIds: readonly number[],
): Promise<Map<number, number>> {
  if (sides.length === 0) return new Map();
  const opposed = (side: ImportedSide): ImportedSide => ({ ...side, amount: negate(side.amount) });
  // Only uncategorised rows: by giving a row to a pot, the user has said that it is no transfer.
  const uncategorised = sql`m.amount IN ${listOf(sides.map(({ amount }) => negate(amount)))} AND m.importKey IS NOT NULL
    AND e.kind = 'single' AND t.kind IN ('income', 'expense') AND a.id = COALESCE(t.sourceId, t.targetId)`;
  const others = (await readSides(db, sides, realAccountIds, uncategorised)).map(opposed);
  const pairs = new Pairing(sides, others).take({
    maxDays: MATCH_WINDOW_DAYS,
    score: (side, other) => Number(side.realAccountId !== other.realAccountId),
  });
  return new Map(pairs.map(([side, other]) => [side.entryId, other.entryId]));
}

function readSides(
  db: DbTransaction,
  near: readonly ImportedSide[],
  realAccountIds: readonly number[],
  condition: Sql,
): Promise<ImportedSide[]> {
  const { from, to } = widened(periodOf(near));
  return db.select<ImportedSide>(sql`
    SELECT m.entryId, m.realAccountId, m.date, m.amount
    FROM bank_movements m JOIN entries e ON e.id = m.entryId JOIN transactions t ON t.id = m.entryId
      JOIN accounts a ON a.realAccountId = m.realAccountId
    WHERE m.realAccountId IN ${listOf(realAccountIds)} AND m.date BETWEEN ${from} AND ${to} AND ${condition}
    ORDER BY m.date, m.entryId`);
}
