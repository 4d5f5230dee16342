// An opening balance includes all that the bank had booked when the user read it. Say the user states €1,000
// on 1 March, and then imports a February expense of €30. The opening balance becomes €1,030, so that
// today's balance stays as stated.
import { addDays, type IsoDate, later } from '../contract/dates.js';
import { MIN_DATE } from '../contract/limits.js';
import type { Money } from '../contract/money.js';
import { decide } from './decide.js';
import {
  postingsOf,
  type StoredEntry,
  type StoredMovement,
  type StoredTransaction,
  trackMovements,
} from './entry.js';
import type { Ledger } from './ledger.js';

/** The amount that was taken out of the opening balance for this movement, or 0. */
export function takenOutOfOpening(movement: StoredMovement, entryDate: IsoDate, statedOn: IsoDate): Money {
  return isOutOfOpening(movement, entryDate, statedOn) ? movement.amount : 0;
}

export function isOutOfOpening(
  { outOfOpening, importKey, bookedOn }: StoredMovement,
  entryDate: IsoDate,
  statedOn: IsoDate,
): boolean {
  // A payment dated `statedOn` may not have been booked by then, so it counts only if a statement shows it.
  const isEarlier = importKey === null ? entryDate < statedOn : (bookedOn ?? entryDate) <= statedOn;
  return outOfOpening && isEarlier;
}

/**
 * The opening balance with another date and amount. It still says what the bank confirmed, so it stays
 * cleared or reconciled.
 */
export function restatedOpening(
  ledger: Ledger,
  opening: StoredEntry,
  date: IsoDate,
  amount: Money,
): StoredEntry {
  const transactions = opening.transactions.map((old): StoredTransaction => {
    const holderId = old.sourceId ?? old.targetId;
    const sides =
      amount < 0 ? { sourceId: holderId, targetId: null } : { sourceId: null, targetId: holderId };
    return {
      ...old,
      ...decide(ledger, { ...sides, amount: Math.abs(amount), realAccountId: old.realAccountId }),
    };
  });
  const { state = 'uncleared' } = opening.bankMovements[0] ?? {};
  const bankMovements = trackMovements(postingsOf({ transactions }), opening.bankMovements).map(
    (movement) => ({
      ...movement,
      state,
      bookedOn: state === 'uncleared' ? null : date,
    }),
  );
  return { ...opening, date, version: opening.version + 1, transactions, bankMovements };
}

export function dayBefore(date: IsoDate): IsoDate {
  return later(MIN_DATE, addDays(date, -1));
}
