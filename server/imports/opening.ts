import { addDays, earlier, type IsoDate, later } from '../contract/dates.js';
import type { OpeningChange } from '../contract/imports.js';
import { MIN_DATE } from '../contract/limits.js';
import type { Money } from '../contract/money.js';
import { readEntry } from '../database/read-entries.js';
import type { Session } from '../database/session.js';
import { sql } from '../database/sql.js';
import type { Write } from '../database/write/write.js';
import { effectOn, type StoredEntry, withMovement } from '../ledger/entry.js';
import { connectedAccount } from '../ledger/ledger.js';
import { setMovementState } from '../transactions/movement-state.js';
import { amendEntry, editEntry, recordEntry } from '../transactions/save-entry.js';
import { movementIn } from './bank-link.js';
import { readProfile, updateProfile } from './profiles.js';

export interface Opening {
  readonly entry: StoredEntry;
  readonly date: IsoDate;
  readonly amount: Money;
  /**
   * The date for which the user gave it. It outlasts a move, so that the months up to it can be imported
   * in any order; it ends when the user gives the opening another date or amount.
   */
  readonly statedOn: IsoDate;
}

export async function readOpening(session: Session, realAccountId: number): Promise<Opening | null> {
  const [found] = await session.select<{ entryId: number }>(sql`
    SELECT entryId FROM transactions WHERE kind = 'opening' AND realAccountId = ${realAccountId} ORDER BY id LIMIT 1`);
  if (!found) return null;
  const entry = await readEntry(session, found.entryId);
  const amount = entry.transactions.reduce((sum, transaction) => sum + effectOn(null, transaction), 0);
  const moved = (await readProfile(session, realAccountId))?.movedOpening;
  const isAsMoved = moved?.date === entry.date && moved.amount === amount;
  return { entry, date: entry.date, amount, statedOn: isAsMoved ? moved.statedOn : entry.date };
}

export async function saveOpening(
  write: Write,
  { realAccountId, accountId }: { realAccountId: number; accountId: number },
  before: StoredEntry | undefined,
  { statedOn, date, amount }: OpeningChange,
): Promise<void> {
  const [old] = before?.transactions ?? [];
  const holderId = old?.sourceId ?? old?.targetId ?? accountId;
  const side = amount < 0 ? { sourceId: holderId } : { targetId: holderId };
  const draft = { date, parts: [{ amount: Math.abs(amount), realAccountId, ...side }], opening: true };
  if (!before) {
    recordEntry(write, { ...draft, description: 'Opening balance' });
    return;
  }

  const { description, payee } = before;
  const moved = editEntry(write, before, { ...draft, description, payee }, { confirm: true });
  // It still states what the bank confirmed, so it keeps its tick.
  const { state = 'uncleared' } = movementIn(before, realAccountId) ?? {};
  const bookedOn = state === 'uncleared' ? null : date;
  amendEntry(write, moved, withMovement(moved, realAccountId, { state, bookedOn }), { confirm: true });
  await updateProfile(write, realAccountId, { movedOpening: statedOn ? { statedOn, date, amount } : null });
}

/**
 * For the far side of a transfer that an import has revealed. If it is older than that account's opening
 * balance, the opening held it and gives it up. The bank has then booked it, so it does not wait.
 */
export async function takeOutOfOpening(
  write: Write,
  transfer: StoredEntry,
  realAccountId: number,
): Promise<StoredEntry> {
  const opening = await readOpening(write, realAccountId);
  const movement = movementIn(transfer, realAccountId);
  const account = connectedAccount(write.ledger, realAccountId);
  // One sent on the very day may still have been on its way.
  if (!opening || !movement || !account || transfer.date >= opening.statedOn) return transfer;

  await saveOpening(write, { realAccountId, accountId: account.id }, opening.entry, {
    statedOn: opening.statedOn,
    rowCount: 1,
    date: earlier(opening.date, later(MIN_DATE, addDays(transfer.date, -1))),
    amount: opening.amount - movement.amount,
  });
  return setMovementState(write, transfer, realAccountId, { state: 'cleared' });
}
