import type { Period } from '../../contract/reports.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { readEntries } from '../../database/read-entries.js';
import { type Sql, sql } from '../../database/sql.js';
import type { StoredEntry } from '../../ledger/entry.js';
import { MATCH_WINDOW_DAYS } from './matcher/pairing.js';
import type { Origin, Payment } from './matcher/payment.js';
import { stretchesAround, widened } from './matcher/period.js';
import { TRANSFER_WINDOW_DAYS } from './matcher/rules.js';

const MAX_DAYS_TO_BOOK = 14;

/** For each origin, which movements a payment can match: those that a statement has shown, or the others. */
const CANDIDATES: Readonly<Record<Origin, readonly ('shown' | 'unshown')[]>> = {
  statement: ['unshown'],
  typed: ['shown'],
  recorded: ['shown'],
  scheduled: ['shown', 'unshown'],
};

/**
 * The entries that these payments in one real account may match. Only the days around the payments are read.
 */
export async function readCandidates(
  db: DbTransaction,
  realAccountId: number,
  payments: readonly Payment[],
): Promise<StoredEntry[]> {
  const wanted = new Set(
    [...new Set(payments.map(({ origin }) => origin))].flatMap((origin) => CANDIDATES[origin]),
  );
  const hasTransfers = payments.some(({ transfer }) => transfer);
  const reach = TRANSFER_WINDOW_DAYS - MATCH_WINDOW_DAYS;
  const ids = new Set<number>();
  const read = async (condition: Sql): Promise<void> => {
    const rows = await db.select<{ entryId: number }>(sql`
      SELECT entryId FROM bank_movements WHERE realAccountId = ${realAccountId} AND ${condition}`);
    for (const { entryId } of rows) ids.add(entryId);
  };

  for (const near of stretchesAround(payments)) {
    const far = widened(near, reach);
    // A row that was booked later than these days may still have its day of purchase in them.
    const booked = hasTransfers ? far : { from: near.from, to: widened(near, MAX_DAYS_TO_BOOK).to };
    if (wanted.has('shown')) await read(sql`bookedOn ${between(booked)} AND importKey IS NOT NULL`);
    if (wanted.has('unshown'))
      await read(
        sql`date ${between(far)} AND importKey IS NULL AND (isTransfer = 1 OR date ${between(near)})`,
      );
  }
  const entries = await readEntries(
    db,
    [...ids].sort((a, b) => a - b),
  );
  return entries.filter(({ transactions }) => transactions[0]?.kind !== 'opening');
}

function between({ from, to }: Period): Sql {
  return sql`BETWEEN ${from} AND ${to}`;
}
