import { realAccountCurrency } from '../../../contract/currencies.js';
import { negate } from '../../../contract/money.js';
import type { DbTransaction } from '../../../database/db-transaction.js';
import { allOf, listOf, sql } from '../../../database/sql.js';
import { isMixed } from '../../../ledger/currencies.js';
import { onlyMovementOf, type StoredEntry } from '../../../ledger/entry.js';
import { type Ledger, openRealAccounts } from '../../../ledger/ledger.js';
import type { RatedLedger } from '../../../ledger/rates/rates.js';
import {
  closeness,
  type Dated,
  EXCHANGE_SHARE,
  MATCH_WINDOW_DAYS,
  Pairing,
  periodOf,
  widened,
} from '../../matching/index.js';

/** The one bank movement of an income or expense. */
export interface ImportedSide extends Dated {
  readonly entryId: number;
  readonly realAccountId: number;
  readonly bankText: string | null;
}

export function importedSideOf(entry: StoredEntry): ImportedSide | null {
  const movement = onlyMovementOf(entry);
  return movement
    ? {
        entryId: entry.id,
        date: entry.date,
        amount: movement.amount,
        realAccountId: movement.realAccountId,
        bankText: movement.bankText,
      }
    : null;
}

/** How far apart the two sides of an exchange may be booked. */
const EXCHANGE_DAYS = 4;

/** By entry id, the imported row of another real account that may be its other side. The nearest date wins. */
export async function findOpposites(
  db: DbTransaction,
  ledger: RatedLedger,
  sides: readonly ImportedSide[],
): Promise<Map<number, number>> {
  if (sides.length === 0) return new Map();
  const currencyOf = ({ realAccountId }: ImportedSide): string => realAccountCurrency(ledger, realAccountId);
  const others = await readUncategorised(db, ledger, sides);
  const pairing = new Pairing(
    sides,
    others.map((side) => ({ ...side, amount: negate(side.amount) })),
  );
  const transfers = pairing.take({
    maxDays: MATCH_WINDOW_DAYS,
    score: (side, other) =>
      Number(side.realAccountId !== other.realAccountId && currencyOf(side) === currencyOf(other)),
  });
  const takenIds = new Set(transfers.flat().map(({ entryId }) => entryId));
  const exchanges = isMixed(ledger)
    ? pairing.take({
        maxDays: EXCHANGE_DAYS,
        anyAmount: true,
        score: (side, other) =>
          currencyOf(side) === currencyOf(other) || takenIds.has(side.entryId) || takenIds.has(other.entryId)
            ? 0
            : exchangeFit(ledger, side, other),
      })
    : [];
  return new Map([...transfers, ...exchanges].map(([side, other]) => [side.entryId, other.entryId]));
}

/** `other` has the sign of `side`. Without a rate, only the same day and text tell that the two belong together. */
function exchangeFit(ledger: RatedLedger, side: ImportedSide, other: ImportedSide): number {
  const [from = '', to = ''] = [side, other].map(({ realAccountId }) =>
    realAccountCurrency(ledger, realAccountId),
  );
  const expected = ledger.rates.convert(side.amount, from, to, side.date);
  if (expected !== null) return closeness(other.amount, expected, EXCHANGE_SHARE);
  return Number(
    side.date === other.date && side.bankText === other.bankText && side.amount * other.amount > 0,
  );
}

// By giving a row to a pot, the user has said that it is no transfer.
function readUncategorised(
  db: DbTransaction,
  ledger: Ledger,
  near: readonly ImportedSide[],
): Promise<ImportedSide[]> {
  const { from, to } = widened(periodOf(near));
  return db.select<ImportedSide>(sql`
    SELECT m.entryId, m.realAccountId, m.date, m.amount, m.bankText FROM bank_movements m
    JOIN entries e ON e.id = m.entryId JOIN transactions t ON t.id = m.entryId JOIN accounts a ON a.realAccountId = m.realAccountId
    WHERE ${allOf([
      sql`m.realAccountId IN ${listOf(openRealAccounts(ledger).map(({ id }) => id))} AND m.date BETWEEN ${from} AND ${to}`,
      !isMixed(ledger) && sql`m.amount IN ${listOf(near.map(({ amount }) => negate(amount)))}`,
      sql`m.importKey IS NOT NULL AND e.kind = 'single' AND t.kind IN ('income', 'expense')`,
      sql`a.id = COALESCE(t.sourceId, t.targetId)`,
    ])}
    ORDER BY m.date, m.entryId`);
}
