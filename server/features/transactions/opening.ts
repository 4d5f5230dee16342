import type { IsoDate } from '../../contract/dates.js';
import type { NewerOpening } from '../../contract/entries.js';
import type { BankMovement } from '../../contract/transactions.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { readOpening } from '../../database/read-opening.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { type StoredEntry, type StoredMovement, withMovement } from '../../ledger/entry.js';
import { amendEntry } from './save-entry.js';

/** The real accounts whose opening balance is newer than these movements, each with its stated date. */
export async function findNewerOpenings(
  db: DbTransaction,
  date: IsoDate,
  movements: readonly BankMovement[],
): Promise<NewerOpening[]> {
  const found: NewerOpening[] = [];
  for (const { realAccountId } of movements) {
    const opening = await readOpening(db, realAccountId);
    if (opening && date < opening.statedOn) found.push({ realAccountId, statedOn: opening.statedOn });
  }
  return found;
}

/**
 * Says whether the opening balances hold these movements of an entry already. If they do, the bank has booked
 * the movements, which therefore no longer wait. What a statement has shown is left as the import decided.
 */
export async function setInOpeningBalance(
  write: UnitOfWork,
  entry: StoredEntry,
  isHeld: boolean,
  movements: readonly StoredMovement[] = entry.bankMovements,
): Promise<StoredEntry> {
  if (entry.transactions[0]?.kind === 'opening') return entry;
  const unshown = movements.filter(({ importKey, state }) => importKey === null && state !== 'reconciled');
  const differing = unshown.filter(({ outOfOpening }) => outOfOpening !== isHeld);
  const mark = isHeld
    ? ({ state: 'cleared', bookedOn: entry.date } as const)
    : ({ state: 'uncleared', bookedOn: null } as const);
  const changed = (await findNewerOpenings(write, entry.date, differing)).reduce(
    (next, { realAccountId }) => withMovement(next, realAccountId, { ...mark, outOfOpening: isHeld }),
    entry,
  );
  return amendEntry(write, entry, changed);
}
