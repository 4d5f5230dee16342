// When two entries are merged, these roles say which entry supplies which fields.
import { isTransfer, postingsOf, type StoredEntry, type StoredMovement } from '../../ledger/entry.js';
import type { Ledger } from '../../ledger/ledger.js';

export interface MergeSide {
  readonly entry: StoredEntry;
  /** The entry's movement in the real account that the two entries share. */
  readonly movement: StoredMovement;
  readonly isFromSchedule: boolean;
}

export interface MergeRoles {
  /** Gives the date, the amount and the state. */
  readonly bank: MergeSide;
  /** Gives the payee and the note. */
  readonly user: MergeSide;
  /** Gives the pot, the split or the other side of the transfer. Its entry stays. */
  readonly kept: MergeSide;
}

export function rolesOf(ledger: Ledger, a: MergeSide, b: MergeSide): MergeRoles {
  const [older, newer] = a.entry.id < b.entry.id ? [a, b] : [b, a];
  const best = (weigh: (side: MergeSide) => number, otherwise: MergeSide): MergeSide => {
    const lead = weigh(older) - weigh(newer);
    if (lead === 0) return otherwise;
    return lead > 0 ? older : newer;
  };
  // Of two statement rows, the later row is the bank's current version.
  const isNewerLater =
    newer.movement.importKey !== null && (newer.movement.bookedOn ?? '') >= (older.movement.bookedOn ?? '');
  const bank = best(nearnessToBank, isNewerLater ? newer : older);
  const user = best(careTaken, older.entry.needsReview ? bank : older);
  return { bank, user, kept: best(({ entry }) => detailOf(ledger, entry), user) };
}

function nearnessToBank({ movement, isFromSchedule }: MergeSide): number {
  if (movement.importKey !== null) return 3;
  if (movement.state !== 'uncleared') return 2;
  return isFromSchedule ? 0 : 1;
}

/**
 * Ranks whose texts to keep: a typed entry, then an edited statement row, an entry from a schedule, a row
 * that a rule has categorised, and last a row as it was imported.
 */
function careTaken({ entry, movement, isFromSchedule }: MergeSide): number {
  if (isFromSchedule) return 2;
  if (movement.importKey === null || movement.matched) return 4;
  if (entry.needsReview) return 0;
  return entry.version > 1 ? 3 : 1;
}

function detailOf(ledger: Ledger, entry: StoredEntry): number {
  const hasPot =
    entry.bankTransfer === null &&
    postingsOf(entry).some(({ accountId }) => ledger.accounts.get(accountId)?.realAccountId === null);
  if (isTransfer(entry)) return hasPot ? 4 : 3;
  return entry.kind === 'split' ? 2 : Number(hasPot);
}
