// The last step of every way in which an entry reaches the book other than from a statement.
import type { IsoDate } from '../../contract/dates.js';
import type { Placement } from '../../contract/transactions.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { isTransfer, type StoredEntry } from '../../ledger/entry.js';
import { type Arriving, type EntrySketch, matchEntries } from '../matching/index.js';
import { describeEntry, setInOpeningBalance } from '../transactions/index.js';

/** Returns the entries as they stand once they have met the rest of the book. */
export async function admitTyped(
  write: UnitOfWork,
  typed: readonly (readonly [StoredEntry, Placement])[],
): Promise<StoredEntry[]> {
  const entries: StoredEntry[] = [];
  for (const [entry, { inOpeningBalance }] of typed)
    entries.push(inOpeningBalance ? await setInOpeningBalance(write, entry, true) : entry);
  const isSeparate = (index: number): boolean => typed[index]?.[1].separate === true;
  const matched = (
    await matchEntries(
      write,
      entries.filter((_, index) => !isSeparate(index)),
    )
  ).reverse();
  const squared = await write.updateDependentEntries();
  return entries.map((entry, index) => {
    const admitted = isSeparate(index) ? entry : (matched.pop() ?? entry);
    return squared.get(admitted.id) ?? admitted;
  });
}

export async function admitNew(
  write: UnitOfWork,
  entry: StoredEntry,
  placement: Placement,
): Promise<StoredEntry> {
  const [admitted = entry] = await admitTyped(write, [[entry, placement]]);
  describeEntry(write, 'Recorded', admitted);
  return admitted;
}

/** An occurrence meets the book as if it were still open on its date, so the order of events does not matter. */
export async function admitOccurrence(
  write: UnitOfWork,
  entry: StoredEntry,
  date: IsoDate,
): Promise<StoredEntry> {
  const [admitted = entry] = await matchEntries(write, [entry], (side) => ({
    ...side,
    origin: 'scheduled',
    date,
  }));
  describeEntry(write, 'Recorded', admitted);
  return asSquared(write, admitted);
}

/**
 * An edit meets the book again if it corrects a typed payment, or makes a transfer of an income or expense.
 * The far side of such a transfer respects the other account's opening balance.
 */
export async function admitEdit(
  write: UnitOfWork,
  before: StoredEntry,
  edited: StoredEntry,
  placement: Placement = {},
): Promise<StoredEntry> {
  const { separate, inOpeningBalance } = placement;
  const realAccountId = convertedSide(before, edited);
  let entry = edited;
  if (realAccountId !== undefined && !separate)
    [entry = edited] = await matchEntries(write, [edited], asConverted(realAccountId));
  else if (isCorrected(before, edited) && !separate) [entry = edited] = await matchEntries(write, [edited]);

  if (inOpeningBalance !== undefined) {
    entry = await setInOpeningBalance(write, entry, inOpeningBalance);
  } else if (realAccountId !== undefined) {
    const farSides = entry.bankMovements.filter((movement) => movement.realAccountId !== realAccountId);
    entry = await setInOpeningBalance(write, entry, true, farSides);
  }
  return asSquared(write, entry);
}

/** The real account of an income or expense that has become one side of a transfer. */
export function convertedSide(before: StoredEntry, after: EntrySketch): number | undefined {
  if (isTransfer(before) || !isTransfer(after)) return undefined;
  return before.bankMovements.find(({ realAccountId }) =>
    after.bankMovements.some((side) => side.realAccountId === realAccountId),
  )?.realAccountId;
}

/** Whether a payment that no bank has shown has got another date, amount or real account. */
export function isCorrected(before: StoredEntry, after: EntrySketch): boolean {
  const factsOf = ({ date, bankMovements }: EntrySketch): string =>
    [date, ...bankMovements.map(({ realAccountId, amount }) => `${realAccountId} ${amount}`)].join();
  const isTyped =
    before.transactions[0]?.kind !== 'opening' &&
    after.bankMovements.every(({ importKey }) => importKey === null);
  return isTyped && factsOf(before) !== factsOf(after);
}

/** The row's own side stands for the bank's word, and the far side for the user's. */
export function asConverted(realAccountId: number): Arriving {
  return (side) => (side.realAccountId === realAccountId ? { ...side, origin: 'statement' } : side);
}

async function asSquared(write: UnitOfWork, entry: StoredEntry): Promise<StoredEntry> {
  return (await write.updateDependentEntries()).get(entry.id) ?? entry;
}
