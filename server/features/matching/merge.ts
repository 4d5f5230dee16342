import { MAX_DESCRIPTION_LENGTH } from '../../contract/limits.js';
import { msg } from '../../contract/message.js';
import type { Message } from '../../contract/messages/formats.js';
import { Refusal } from '../../contract/refusal.js';
import { truncate } from '../../contract/text.js';
import { AttachmentModel } from '../../database/models/attachment.js';
import { DroppedRowModel } from '../../database/models/dropped-row.js';
import { OccurrenceModel } from '../../database/models/occurrence.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { isExchange } from '../../ledger/conversion.js';
import { isTransfer, movementIn, type StoredEntry, type StoredMovement } from '../../ledger/entry.js';
import type { Ledger } from '../../ledger/ledger.js';
import { amendEntry, droppedRowOf } from '../transactions/index.js';
import { learnAlias } from './aliases.js';
import { type MergeSide, rolesOf } from './merge-roles.js';
import { resize } from './resize.js';

export interface MergeOptions {
  /**
   * The user asked for the merge. The entry then takes the bank's date, and cash learns the payee's alias.
   */
  readonly isAnswer?: boolean;
  /** Allows changing a balance that has been reconciled. */
  readonly confirm?: boolean;
}

/**
 * Merges two entries that are one payment, keeping the bank's amount, id and state, and the
 * user's pot and texts.
 */
export async function mergeEntries(
  write: UnitOfWork,
  a: StoredEntry,
  b: StoredEntry,
  { isAnswer = false, confirm = !isAnswer }: MergeOptions = {},
): Promise<StoredEntry> {
  const realAccountId = sharedRealAccount(a, b);
  const recordings = await write.findAll(OccurrenceModel, {
    where: { state: 'recorded', entryId: [a.id, b.id] },
  });
  const [first, second] = [a, b].map((entry) => ({
    entry,
    movement: movementIn(entry, realAccountId),
    isFromSchedule: recordings.some(({ entryId }) => entryId === entry.id),
  })) as [MergeSide, MergeSide];
  const { bank, user, kept } = rolesOf(write.ledger, first, second);
  const otherThan = (side: MergeSide): MergeSide => (side === first ? second : first);
  const gone = otherThan(kept).entry;
  refuseIfSideIsLost(write.ledger, gone, kept.entry);
  if (!confirm) refuseIfReconciled(bank, otherThan(bank));

  write.replaceEntry(gone, null, { confirm: true });
  const resized = await withFarSideOf(
    write,
    gone,
    await resize(write, kept.entry, realAccountId, bank.movement.amount),
    realAccountId,
  );
  const bankDate =
    bank.movement.importKey === null ? bank.entry.date : (bank.movement.bookedOn ?? bank.entry.date);
  const merged: StoredEntry = {
    ...resized,
    ...fieldsOnlyIn(gone, resized),
    ...textsOf(user, otherThan(user), resized),
    date: isAnswer || otherThan(bank).isFromSchedule ? bankDate : user.entry.date,
    bankTransfer: resized.bankTransfer,
    needsReview: a.needsReview && b.needsReview,
    bankMovements: resized.bankMovements.map((movement) =>
      movement.realAccountId === realAccountId
        ? joinMovements(bank.movement, otherThan(bank).movement)
        : joinFarSides(movement, movementIn(gone, movement.realAccountId)),
    ),
  };
  const saved = amendEntry(write, resized, merged, { confirm: true });

  await write.addAll(DroppedRowModel, droppedRowOf(otherThan(bank).movement, 'replaced'));
  for (const row of await write.findAll(AttachmentModel, { where: { entryId: gone.id } }))
    await write.save(AttachmentModel, { ...row, entryId: saved.id });
  for (const row of recordings)
    await write.save(OccurrenceModel, { ...row, entryId: saved.id, waitsForClick: false });
  if (isAnswer && bank.movement.bankText !== null && otherThan(bank).movement.importKey === null)
    await learnAlias(write, otherThan(bank).entry, bank.movement.bankText);
  return saved;
}

/** The far side of an exchange takes the amount that its own bank has shown for the entry that goes. */
function withFarSideOf(
  write: UnitOfWork,
  gone: StoredEntry,
  kept: StoredEntry,
  sharedId: number,
): Promise<StoredEntry> {
  const shown = gone.bankMovements.find(
    ({ realAccountId, importKey }) =>
      realAccountId !== sharedId && importKey !== null && movementIn(kept, realAccountId)?.importKey === null,
  );
  return shown && kept.transactions.some(isExchange)
    ? resize(write, kept, shown.realAccountId, shown.amount)
    : Promise.resolve(kept);
}

/** What the user gave only the row that goes is not lost. */
function fieldsOnlyIn(gone: StoredEntry, kept: StoredEntry): Partial<StoredEntry> {
  return Object.fromEntries(
    Object.entries(gone).filter(([name]) => kept[name as keyof StoredEntry] === null),
  );
}

function sharedRealAccount(a: StoredEntry, b: StoredEntry): number {
  const refuse = (message: Message): Refusal => Refusal.ofField('invalid_field', 'otherId', message);
  if (a.id === b.id) throw refuse(msg('merge.sameRow'));
  if ([a, b].some(({ transactions }) => transactions[0]?.kind === 'opening'))
    throw refuse(msg('merge.openingBalance'));
  const shared = a.bankMovements.filter(({ realAccountId }) => movementIn(b, realAccountId));
  const shownCount = ({ realAccountId }: StoredMovement): number =>
    [a, b].filter((entry) => movementIn(entry, realAccountId)?.importKey).length;
  const [best] = shared.sort((x, y) => shownCount(y) - shownCount(x));
  if (!best) throw refuse(msg('merge.otherAccount'));
  return best.realAccountId;
}

function refuseIfSideIsLost(ledger: Ledger, gone: StoredEntry, kept: StoredEntry): void {
  const lost = gone.bankMovements.find(
    ({ realAccountId, importKey, state }) =>
      (importKey !== null || state === 'reconciled') && !movementIn(kept, realAccountId),
  );
  if (!lost) return;
  const name = ledger.realAccounts.get(lost.realAccountId)?.name ?? 'another account';
  throw Refusal.ofField('invalid_field', 'otherId', msg('merge.sideLost', { name }));
}

function refuseIfReconciled(bank: MergeSide, other: MergeSide): void {
  const isKept = bank.movement.state !== 'reconciled' && bank.movement.amount === other.movement.amount;
  if (other.movement.state !== 'reconciled' || isKept) return;
  throw new Refusal('movement_confirmed', msg('merge.reconciled', { date: other.entry.date }));
}

function joinMovements(bank: StoredMovement, other: StoredMovement): StoredMovement {
  const staysReconciled = other.state === 'reconciled' && other.amount === bank.amount;
  return {
    ...bank,
    ...(staysReconciled && { state: other.state, bookedOn: other.bookedOn }),
    matched: bank.importKey !== null && (bank.matched || other.matched || other.importKey === null),
    outOfOpening: bank.outOfOpening || other.outOfOpening,
  };
}

function joinFarSides(kept: StoredMovement, gone: StoredMovement | undefined): StoredMovement {
  if (!gone || kept.importKey !== null || (gone.importKey === null && gone.state === 'uncleared'))
    return kept;
  return { ...joinMovements(gone, kept), amount: kept.amount };
}

/** A note that the user wrote on the other row is kept too. The bank's own text stays with the movement. */
function textsOf(
  { entry }: MergeSide,
  other: MergeSide,
  kept: StoredEntry,
): Pick<StoredEntry, 'payee' | 'description'> {
  const { description: note, payee } = other.entry;
  const isKnown = entry.description.includes(note) || (other.movement.bankText?.includes(note) ?? false);
  const description = truncate(
    isKnown ? entry.description : `${entry.description} ${note}`.trim(),
    MAX_DESCRIPTION_LENGTH,
  );
  if (isTransfer(kept))
    return { payee: kept.payee, description: description || (entry.payee ?? kept.description) };
  return { payee: entry.payee ?? payee, description };
}
