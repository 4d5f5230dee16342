import type { IsoDate } from '../contract/dates.js';
import type { OpeningChange } from '../contract/imports.js';
import type { Money } from '../contract/money.js';
import { readEntry } from '../database/read-entries.js';
import type { Session } from '../database/session.js';
import { sql } from '../database/sql.js';
import type { Write } from '../database/write/write.js';
import { effectOn, type StoredEntry, withMovement } from '../ledger/entry.js';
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
