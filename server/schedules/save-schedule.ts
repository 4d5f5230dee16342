import { isDeepStrictEqual } from 'node:util';
import { type IsoDate, later } from '../contract/dates.js';
import { afterIntervals, type Recurrence } from '../contract/recurrence.js';
import { Refusal } from '../contract/refusal.js';
import type { NewSchedule, Schedule, SchedulePatch } from '../contract/schedules.js';
import { occurrences, type ScheduleRow, schedules } from '../database/tables/schedules.js';
import type { Write } from '../database/write/write.js';
import { presentSchedule } from './present.js';
import { readTimetable } from './read-timetables.js';
import { checkedTemplate, titled } from './template.js';
import { openOccurrences, type Timetable } from './timetable.js';

export function createSchedule(write: Write, request: NewSchedule): Promise<Schedule> {
  const { start, every = null, end = null, weekend = 'keep', automatic = every === null } = request;
  const transaction = checkedTemplate(write.ledger, request.transaction);
  const schedule = { id: write.nextId(schedules), transaction, start, every, end, weekend, automatic };
  return save(write, 'Added', { schedule, rows: new Map() });
}

export async function updateSchedule(write: Write, id: number, patch: SchedulePatch): Promise<Schedule> {
  const before = await readTimetable(write, id);
  const { transaction, ...fields } = patch;
  const schedule: ScheduleRow = {
    ...before.schedule,
    ...fields,
    ...(transaction && { transaction: checkedTemplate(write.ledger, transaction) }),
  };
  const keepsDates =
    schedule.start === before.schedule.start && isDeepStrictEqual(schedule.every, before.schedule.every);
  const start = keepsDates ? schedule.start : freshStart(before, patch.start);
  return save(write, 'Edited', { ...before, schedule: { ...schedule, start } });
}

/** What has been recorded from it stays in the log. */
export async function deleteSchedule(write: Write, id: number): Promise<void> {
  const { schedule, rows } = await readTimetable(write, id);
  for (const row of rows.values()) await write.remove(occurrences, row.id);
  await write.remove(schedules, id);
  write.describe(titled('Deleted a schedule', schedule.transaction));
}

/** Other dates must not reach back among those that are recorded, or the same bills would fall due again. */
function freshStart(before: Timetable, requested: IsoDate | undefined): IsoDate {
  const recorded = [...before.rows.values()].filter(({ state }) => state === 'recorded');
  if (recorded.length === 0) return requested ?? before.schedule.start;
  const last = recorded.map(({ scheduledOn }) => scheduledOn).reduce(later);
  const start = requested ?? openOccurrences([before], { limit: 1 })[0]?.scheduledOn;
  if (start !== undefined && start > last) return start;
  throw Refusal.ofField('invalid_field', 'start', `Choose a date after ${last}, which is recorded already.`);
}

function checkRecurrence({ start, every, end }: Recurrence): void {
  if (end !== null && end < start)
    throw Refusal.ofField('invalid_field', 'end', 'The end is before the start.');
  if (every?.day === undefined) return;
  if (every.unit === 'day' || every.unit === 'week')
    throw Refusal.ofField('invalid_field', 'every.day', 'Only months and years take a day of the month.');
  if (afterIntervals(start, every, 0) !== start)
    throw Refusal.ofField('invalid_field', 'every.day', 'The start does not fall on this day of the month.');
}

async function save(write: Write, verb: string, timetable: Timetable): Promise<Schedule> {
  const { schedule } = timetable;
  checkRecurrence(schedule);
  await write.save(schedules, schedule);
  write.describe(titled(`${verb} a schedule`, schedule.transaction));
  return presentSchedule(write.ledger, timetable);
}
