import type { IsoDate } from '../contract/dates.js';
import type { Money } from '../contract/money.js';
import { effectOn, type StoredEntry } from '../ledger/entry.js';
import type { DbTransaction } from './db-transaction.js';
import { readProfile } from './import-profiles.js';
import { TransactionModel } from './models/transaction.js';
import { readEntry } from './read-entries.js';

export interface Opening {
  readonly entry: StoredEntry;
  readonly date: IsoDate;
  readonly amount: Money;
  /**
   * The date for which the user stated the balance. It stays when an import moves the opening balance back,
   * so that earlier months can be imported in any order. It is reset when the user edits the opening
   * balance's date or amount.
   */
  readonly statedOn: IsoDate;
}

export async function readOpening(db: DbTransaction, realAccountId: number): Promise<Opening | null> {
  const found = await db.findOne(TransactionModel, {
    where: { kind: 'opening', realAccountId },
    order: ['id'],
  });
  if (!found) return null;
  const entry = await readEntry(db, found.entryId);
  const amount = entry.transactions.reduce((sum, transaction) => sum + effectOn(null, transaction), 0);
  const moved = (await readProfile(db, realAccountId))?.movedOpening;
  const isAsMoved = moved?.date === entry.date && moved.amount === amount;
  return { entry, date: entry.date, amount, statedOn: isAsMoved ? moved.statedOn : entry.date };
}
