import type { MovementPatch, MovementState } from '../../contract/entries.js';
import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { movementIn, type StoredEntry, withMovement } from '../../ledger/entry.js';
import type { EntryAction } from './describe-entry.js';
import { amendEntry } from './save-entry.js';

export const STATE_VERBS: Readonly<Record<MovementState, EntryAction>> = {
  uncleared: 'Uncleared',
  cleared: 'Cleared',
  reconciled: 'Reconciled',
};

export function setMovementState(
  write: UnitOfWork,
  entry: StoredEntry,
  realAccountId: number,
  { state, confirm }: MovementPatch,
): StoredEntry {
  const movement = movementIn(entry, realAccountId);
  if (!movement) throw new Refusal('not_found', msg('entry.noMovement'));
  // A date from a statement stays. A tick by hand stands for the entry's own date, and goes with the tick.
  const isFromStatement = movement.bankText !== null;
  const bookedOn = state === 'uncleared' && !isFromStatement ? null : (movement.bookedOn ?? entry.date);
  return amendEntry(write, entry, withMovement(entry, realAccountId, { state, bookedOn }), { confirm });
}
