import { Op } from 'sequelize';
import type { DoubtReason } from '../../contract/duplicates.js';
import { isScheduledOn } from '../../contract/recurrence.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { DoubtModel, type DoubtRow } from '../../database/models/doubt.js';
import { sql } from '../../database/sql.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import {
  type OccurrenceKey,
  occurrenceOf,
  type PendingOccurrence,
  readTimetables,
  type Timetable,
} from '../schedules/index.js';

export type NewDoubt = Omit<DoubtRow, 'id' | 'state'>;

export interface OpenDoubt extends DoubtRow {
  readonly occurrence: PendingOccurrence | null;
}

/** One side of a doubt: an entry, or else an open occurrence. */
export interface Party {
  readonly entry: { readonly id: number } | null;
  readonly occurrence: OccurrenceKey | null;
}

export function doubtBetween(
  realAccountId: number,
  entryId: number,
  { entry, occurrence }: Party,
  reason: DoubtReason,
): NewDoubt {
  const { scheduleId = null, scheduledOn = null } = (entry ? null : occurrence) ?? {};
  return { realAccountId, entryId, otherId: entry?.id ?? null, scheduleId, scheduledOn, reason };
}

export function storeDoubts(
  write: UnitOfWork,
  found: readonly NewDoubt[],
  state: DoubtRow['state'] = 'open',
): Promise<void> {
  return write.addAll(
    DoubtModel,
    found.map((doubt) => ({ ...doubt, state })),
  );
}

export function readDoubtsAbout(db: DbTransaction, entryIds: readonly number[]): Promise<DoubtRow[]> {
  const ids = [...entryIds];
  return db.findAll(DoubtModel, { where: { [Op.or]: { entryId: ids, otherId: ids } }, order: ['id'] });
}

export function isBetween(doubt: DoubtRow, a: Party, b: Party): boolean {
  const isOther = ({ entry, occurrence }: Party): boolean =>
    doubt.otherId === null
      ? doubt.scheduleId === occurrence?.scheduleId && doubt.scheduledOn === occurrence.scheduledOn
      : doubt.otherId === entry?.id;
  return (doubt.entryId === a.entry?.id && isOther(b)) || (doubt.entryId === b.entry?.id && isOther(a));
}

/** Stores the doubts whose pairs have no stored doubt yet. */
export async function storeNewDoubts(write: UnitOfWork, found: readonly NewDoubt[]): Promise<void> {
  if (found.length === 0) return;
  const known = await readDoubtsAbout(
    write,
    found.map(({ entryId }) => entryId),
  );
  const keyOf = ({ entryId, otherId, scheduleId, scheduledOn }: NewDoubt): string =>
    [...[entryId, otherId].sort(), scheduleId, scheduledOn].join();
  const asked = new Set(known.map(keyOf));
  await storeDoubts(
    write,
    found.filter((doubt) => !asked.has(keyOf(doubt))),
  );
}

/** Returns a test for whether the user has answered "Keep both" for a pair. */
export async function readKeptApart(
  db: DbTransaction,
  entryIds: readonly number[],
): Promise<(a: Party, b: Party) => boolean> {
  const rows = (await readDoubtsAbout(db, entryIds)).filter(({ state }) => state === 'keptBoth');
  return (a, b) => rows.some((row) => isBetween(row, a, b));
}

/**
 * The doubts that still need an answer, newest first. A doubt is hidden while either of its entries is
 * deleted. It ends when statements have shown both entries (unless it is about two statement rows), or when
 * its occurrence is no longer open.
 */
export async function readOpenDoubts(db: DbTransaction): Promise<OpenDoubt[]> {
  const rows = await db.select<DoubtRow>(sql`
    SELECT d.* FROM doubts d
    JOIN bank_movements m ON m.entryId = d.entryId AND m.realAccountId = d.realAccountId
    LEFT JOIN bank_movements o ON o.entryId = d.otherId AND o.realAccountId = d.realAccountId
    WHERE d.state = 'open' AND (d.otherId IS NULL
      OR (o.entryId IS NOT NULL AND (d.reason = 'otherRow' OR m.importKey IS NULL OR o.importKey IS NULL)))
    ORDER BY d.id DESC`);
  const timetables = rows.some(({ otherId }) => otherId === null) ? await readTimetables(db) : [];
  return rows.flatMap((row): OpenDoubt[] => {
    if (row.otherId !== null) return [{ ...row, occurrence: null }];
    const occurrence = openOccurrenceOf(row, timetables);
    return occurrence ? [{ ...row, occurrence }] : [];
  });
}

function openOccurrenceOf(
  { entryId, scheduleId, scheduledOn }: DoubtRow,
  timetables: readonly Timetable[],
): PendingOccurrence | null {
  const timetable = timetables.find(({ schedule }) => schedule.id === scheduleId);
  if (!timetable || scheduledOn === null || !isScheduledOn(timetable.schedule, scheduledOn)) return null;
  const row = timetable.rows.get(scheduledOn);
  const isTaken = timetables.some(({ rows }) =>
    [...rows.values()].some((other) => other.entryId === entryId),
  );
  return (row?.state ?? 'open') === 'open' && !isTaken
    ? occurrenceOf(timetable.schedule, scheduledOn, row)
    : null;
}
