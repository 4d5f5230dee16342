// What happens to recorded, skipped and changed occurrences when their schedule gets other dates.
import { isDeepStrictEqual } from 'node:util';
import { addDays, daysBetween, type IsoDate } from '../../contract/dates.js';
import { isScheduledOn, type Recurrence, scheduledDates, shortestGap } from '../../contract/recurrence.js';
import type { OccurrenceRow } from '../../database/models/occurrence.js';
import { openOccurrences, type Timetable } from './timetable.js';

const MAX_MOVE_DAYS = 10;

/** Each occurrence goes to the new date near its old one. With no such date, its row stays and means nothing. */
export function movedRows(timetable: Timetable, after: Recurrence): OccurrenceRow[] {
  const { schedule: before, rows } = timetable;
  const shift = weeklyShiftOf(timetable, after);
  const taken = new Set<IsoDate>();
  return [...rows.values()].flatMap((row) => {
    const isLive = row.state === 'recorded' || isScheduledOn(before, row.scheduledOn);
    if (!isLive) return [];
    const isShifted = shift !== undefined && row.state !== 'recorded';
    const scheduledOn = isShifted ? addDays(row.scheduledOn, shift) : successorOf(row, before, after);
    if (scheduledOn === undefined || taken.has(scheduledOn)) return [];
    taken.add(scheduledOn);
    return [{ ...row, scheduledOn }];
  });
}

/** Whether the series is the same one, a few days earlier or later. */
export function isSmallMove(before: Recurrence, after: Recurrence): boolean {
  const isSameRhythm = before.every !== null && shortestGap(before.every) === shortestGap(after.every);
  return isSameRhythm && Math.abs(daysBetween(before.start, after.start)) <= reachOf(before, after);
}

/**
 * By how many days a weekly series moves to another weekday. The nearest new date cannot tell: from Monday to
 * Friday is four days on, but the Friday before is nearer.
 */
function weeklyShiftOf(timetable: Timetable, after: Recurrence): number | undefined {
  const { start, every } = timetable.schedule;
  if (every?.unit !== 'week' || !isDeepStrictEqual(every, after.every)) return undefined;
  const next = openOccurrences([timetable], { limit: 1 })[0]?.scheduledOn ?? start;
  return [next, start].map((date) => daysBetween(date, after.start)).find((days) => Math.abs(days) < 7);
}

function successorOf(
  { scheduledOn, state }: OccurrenceRow,
  before: Recurrence,
  after: Recurrence,
): IsoDate | undefined {
  if (!before.every && !after.every) return state === 'recorded' ? undefined : after.start;
  // A recorded week must not be taken for the first date of a new monthly series.
  if (state === 'recorded' && shortestGap(before.every) !== shortestGap(after.every)) return undefined;
  const reach = reachOf(before, after);
  const [date] = scheduledDates(after, addDays(scheduledOn, -reach));
  return date !== undefined && date <= addDays(scheduledOn, reach) ? date : undefined;
}

/** Less than half the way to the next date, so that no occurrence can take its neighbour's. */
function reachOf(before: Recurrence, after: Recurrence): number {
  const gap = Math.min(shortestGap(before.every), shortestGap(after.every));
  return Math.min(MAX_MOVE_DAYS, Math.floor((gap - 1) / 2));
}
