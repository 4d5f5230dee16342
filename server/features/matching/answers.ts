// The user's answers to a doubt: merge the two payments, or keep both.
import type { Merge } from '../../contract/duplicates.js';
import { DoubtModel, type DoubtRow } from '../../database/models/doubt.js';
import { readEntry } from '../../database/read-entries.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import type { StoredEntry } from '../../ledger/entry.js';
import { markRecorded, type OccurrenceKey, recordOccurrence } from '../schedules/index.js';
import { describeEntry } from '../transactions/index.js';
import { isBetween, type Party, readDoubtsAbout } from './doubts.js';
import { askAgain, matchEntries } from './match-entries.js';
import { mergeEntries } from './merge.js';

export async function mergeByHand(
  write: UnitOfWork,
  id: number,
  { otherId, confirm = false }: Merge,
): Promise<StoredEntry> {
  const [entry, other] = [await readEntry(write, id), await readEntry(write, otherId)];
  return finishMerge(
    write,
    [id, otherId],
    await mergeEntries(write, entry, other, { isAnswer: true, confirm }),
  );
}

/** Marks an open occurrence as recorded by an entry that is in the log already. */
export async function mergeWithOccurrence(
  write: UnitOfWork,
  key: OccurrenceKey,
  entryId: number,
): Promise<StoredEntry> {
  const entry = await readEntry(write, entryId);
  const isFromStatement = entry.bankMovements.some(
    ({ importKey, matched }) => importKey !== null && !matched,
  );
  const merged = isFromStatement
    ? await mergeEntries(write, entry, await recordOccurrence(write, key, { date: entry.date }), {
        isAnswer: true,
        confirm: true,
      })
    : await markRecorded(write, key, entry);
  return finishMerge(write, [entryId], merged);
}

/** Answering twice, or for a pair that was never in doubt, changes nothing. */
export async function keepBoth(write: UnitOfWork, id: number, other: Party): Promise<void> {
  const entry = await readEntry(write, id);
  const asked = (await readDoubtsAbout(write, [id])).filter(
    (doubt) => doubt.state === 'open' && isBetween(doubt, { entry, occurrence: null }, other),
  );
  for (const doubt of asked) await write.save(DoubtModel, { ...doubt, state: 'keptBoth' });
  await askAgain(write, asked.flatMap(entryIdsOf));
  describeEntry(write, 'KeptApart', entry);
}

async function finishMerge(
  write: UnitOfWork,
  mergedIds: readonly number[],
  merged: StoredEntry,
): Promise<StoredEntry> {
  const open = (await readDoubtsAbout(write, mergedIds)).filter(({ state }) => state === 'open');
  for (const { id } of open) await write.remove(DoubtModel, id);
  // The other side of a transfer may be waiting in the book too.
  const [joined = merged] = await matchEntries(write, [merged]);
  await askAgain(write, open.flatMap(entryIdsOf));
  describeEntry(write, 'Merged', joined);
  return (await write.updateDependentEntries()).get(joined.id) ?? joined;
}

function entryIdsOf({ entryId, otherId }: DoubtRow): number[] {
  return otherId === null ? [entryId] : [entryId, otherId];
}
