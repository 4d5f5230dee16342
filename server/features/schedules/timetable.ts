import { addDays, type IsoDate } from '../../contract/dates.js';
import { MAX_DATE, MIN_DATE } from '../../contract/limits.js';
import {
  avoidWeekend,
  isScheduledOn,
  MAX_WEEKEND_SHIFT_DAYS,
  scheduledDates,
} from '../../contract/recurrence.js';
import type { Occurrence } from '../../contract/schedules.js';
import type { OccurrenceRow } from '../../database/models/occurrence.js';
import type { ScheduleRow } from '../../database/models/schedule.js';

/** A schedule, and what has happened to its occurrences, by their `scheduledOn`. */
export interface Timetable {
  readonly schedule: ScheduleRow;
  readonly rows: ReadonlyMap<IsoDate, OccurrenceRow>;
}

export type PendingOccurrence = Omit<Occurrence, 'obstacle'>;
export type OccurrenceKey = Pick<Occurrence, 'scheduleId' | 'scheduledOn'>;

export interface Window {
  readonly from?: IsoDate;
  readonly to?: IsoDate;
  readonly limit?: number;
  readonly onlyAutomatic?: boolean;
  /** Lists skipped occurrences too, from this day on. */
  readonly skippedFrom?: IsoDate;
}

export function occurrenceOf(
  schedule: ScheduleRow,
  scheduledOn: IsoDate,
  row?: OccurrenceRow,
): PendingOccurrence {
  return {
    scheduleId: schedule.id,
    scheduledOn,
    date: row?.date ?? avoidWeekend(scheduledOn, schedule.weekend),
    transaction: row?.transaction ?? schedule.transaction,
    automatic: schedule.automatic && !row?.waitsForClick,
    changed: Boolean(row?.date ?? row?.transaction),
    skipped: row?.state === 'skipped',
  };
}

/** The occurrences that are neither recorded nor skipped, earliest first. */
export function openOccurrences(timetables: readonly Timetable[], window: Window = {}): PendingOccurrence[] {
  return timetables
    .flatMap((timetable) => [...untouched(timetable, window), ...touched(timetable, window)])
    .filter(({ automatic }) => automatic || !window.onlyAutomatic)
    .sort(earliestFirst)
    .slice(0, window.limit);
}

function untouched(
  { schedule, rows }: Timetable,
  { from = MIN_DATE, to = MAX_DATE, limit = Infinity }: Window,
): PendingOccurrence[] {
  const found: PendingOccurrence[] = [];
  for (const scheduledOn of scheduledDates(schedule, addDays(from, -MAX_WEEKEND_SHIFT_DAYS))) {
    if (rows.has(scheduledOn)) continue;
    const occurrence = occurrenceOf(schedule, scheduledOn);
    if (occurrence.date > to || found.length === limit) break;
    if (occurrence.date >= from) found.push(occurrence);
  }
  return found;
}

// A row stays behind when its schedule gets other dates, and then means nothing.
function touched(
  { schedule, rows }: Timetable,
  { from = MIN_DATE, to = MAX_DATE, skippedFrom }: Window,
): PendingOccurrence[] {
  return [...rows.values()]
    .filter(({ state, scheduledOn }) => state !== 'recorded' && isScheduledOn(schedule, scheduledOn))
    .map((row) => occurrenceOf(schedule, row.scheduledOn, row))
    .filter(({ date }) => date >= from && date <= to)
    .filter(({ date, skipped }) => !skipped || (skippedFrom !== undefined && date >= skippedFrom));
}

export function earliestFirst(a: PendingOccurrence, b: PendingOccurrence): number {
  if (a.date !== b.date) return a.date < b.date ? -1 : 1;
  return a.scheduleId - b.scheduleId || (a.scheduledOn < b.scheduledOn ? -1 : 1);
}

export function keyOfOccurrence({ scheduleId, scheduledOn }: OccurrenceKey): string {
  return `${scheduleId} ${scheduledOn}`;
}
