// An opening balance holds all that the bank had booked when it was read. A movement from that time which
// reaches the book later is taken out of it, so that today's balance stays as the user stated it.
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

/** What the opening balance has given up for a movement of an entry of that date. */
export function takenOutOfOpening(movement: StoredMovement, entryDate: IsoDate, statedOn: IsoDate): Money {
  const { outOfOpening, importKey, bookedOn, amount } = movement;
  // Without the bank's word, a payment of the very day may still have been on its way.
  const isEarlier = importKey === null ? entryDate < statedOn : (bookedOn ?? entryDate) <= statedOn;
  return outOfOpening && isEarlier ? amount : 0;
}

/** The opening balance with another date and amount. It still states what the bank confirmed, so it keeps its tick. */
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
