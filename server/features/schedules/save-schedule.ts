import { isDeepStrictEqual } from 'node:util';
import { type IsoDate, later } from '../../contract/dates.js';
import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import type { NewSchedule, Schedule, SchedulePatch } from '../../contract/schedules.js';
import { OccurrenceModel } from '../../database/models/occurrence.js';
import { ScheduleModel, type ScheduleRow } from '../../database/models/schedule.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { checkRecurrence } from './check-recurrence.js';
import { isSmallMove, movedRows } from './move-series.js';
import { presentSchedule } from './present.js';
import { readTimetable } from './read-timetables.js';
import { checkedTemplate, titleOf } from './template.js';
import { openOccurrences, type Timetable } from './timetable.js';

export function createSchedule(write: UnitOfWork, request: NewSchedule): Promise<Schedule> {
  const { start, every = null, end = null, weekend = 'keep', automatic = every === null } = request;
  const transaction = checkedTemplate(write.ledger, request.transaction, write.today);
  const id = write.nextId(ScheduleModel);
  return save(write, 'history.scheduleAdded', {
    id,
    transaction,
    start,
    every,
    end,
    weekend,
    automatic,
    version: 1,
  });
}

export async function updateSchedule(write: UnitOfWork, id: number, patch: SchedulePatch): Promise<Schedule> {
  const before = await readTimetable(write, id);
  const { transaction, version = before.schedule.version, ...fields } = patch;
  if (version !== before.schedule.version) {
    const detail = msg('schedule.stale');
    throw new Refusal('stale_version', detail, { current: presentSchedule(write.ledger, before) });
  }
  const edited: ScheduleRow = {
    ...before.schedule,
    ...fields,
    ...(transaction && { transaction: checkedTemplate(write.ledger, transaction, write.today) }),
  };
  if (isDeepStrictEqual(edited, before.schedule)) return presentSchedule(write.ledger, before);

  const keepsDates =
    edited.start === before.schedule.start && isDeepStrictEqual(edited.every, before.schedule.every);
  const start =
    keepsDates || isSmallMove(before.schedule, edited) ? edited.start : freshStart(before, patch.start);
  const schedule = { ...edited, start, version: version + 1 };
  if (!keepsDates) await moveOccurrences(write, before, schedule);
  return save(write, 'history.scheduleEdited', schedule);
}

/** What has been recorded from it stays in the log. */
export async function deleteSchedule(write: UnitOfWork, id: number): Promise<void> {
  const { schedule, rows } = await readTimetable(write, id);
  for (const row of rows.values()) await write.remove(OccurrenceModel, row.id);
  await write.remove(ScheduleModel, id);
  write.describe(msg('history.scheduleDeleted', { title: titleOf(schedule.transaction) }));
}

/** Other dates must not reach back among those that are recorded, or the same bills would fall due again. */
function freshStart(before: Timetable, requested: IsoDate | undefined): IsoDate {
  const recorded = [...before.rows.values()].filter(({ state }) => state === 'recorded');
  if (recorded.length === 0) return requested ?? before.schedule.start;
  const last = recorded.map(({ scheduledOn }) => scheduledOn).reduce(later);
  const start = requested ?? openOccurrences([before], { limit: 1 })[0]?.scheduledOn;
  if (start !== undefined && start > last) return start;
  throw Refusal.ofField('invalid_field', 'start', msg('schedule.startAfter', { date: last }));
}

async function moveOccurrences(write: UnitOfWork, before: Timetable, after: ScheduleRow): Promise<void> {
  for (const row of movedRows(before, after)) {
    const inTheWay = before.rows.get(row.scheduledOn);
    if (inTheWay?.id === row.id || inTheWay?.state === 'recorded') continue;
    if (inTheWay) await write.remove(OccurrenceModel, inTheWay.id);
    await write.save(OccurrenceModel, row);
  }
}

async function save(
  write: UnitOfWork,
  key: 'history.scheduleAdded' | 'history.scheduleEdited',
  schedule: ScheduleRow,
): Promise<Schedule> {
  checkRecurrence(schedule);
  await write.save(ScheduleModel, schedule);
  write.describe(msg(key, { title: titleOf(schedule.transaction) }));
  return presentSchedule(write.ledger, await readTimetable(write, schedule.id));
}
