import { entrySchema } from '../../contract/entries.js';
import {
  newScheduleSchema,
  recordingSchema,
  type Schedule,
  schedulePatchSchema,
  scheduleSchema,
} from '../../contract/schedules.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { type Route, writeRoute } from '../../routing/route.js';
import { matchOccurrences } from '../matching/index.js';
import {
  createSchedule,
  presentSchedule,
  readOccurrence,
  readTimetable,
  recordOccurrence,
  updateSchedule,
} from '../schedules/index.js';
import { presentEntry } from '../transactions/index.js';
import { admitOccurrence } from './admit.js';

export const scheduleRecordingRoutes: readonly Route[] = [
  writeRoute(
    {
      method: 'post',
      path: '/schedules',
      summary: 'Schedule a transaction or a split, once or at an interval',
      body: newScheduleSchema,
      answer: scheduleSchema,
      status: 201,
    },
    async (write, { body }) => admitSchedule(write, await createSchedule(write, body)),
  ),
  writeRoute(
    {
      method: 'patch',
      path: '/schedules/:id',
      summary: 'Edit or end a schedule',
      body: schedulePatchSchema,
      answer: scheduleSchema,
    },
    async (write, { params, body }) => admitSchedule(write, await updateSchedule(write, params.id, body)),
  ),
  writeRoute(
    {
      method: 'post',
      path: '/schedules/:id/occurrences/:scheduledOn/record',
      summary: 'Record one occurrence',
      body: recordingSchema,
      answer: entrySchema,
      status: 201,
    },
    async (write, { params: { id, scheduledOn }, body }) => {
      const key = { scheduleId: id, scheduledOn };
      const { date } = await readOccurrence(write, key);
      return presentEntry(
        await admitOccurrence(write, await recordOccurrence(write, key, body), body.date ?? date),
      );
    },
  ),
];

/** What the log holds already of a schedule's occurrences is not due again. */
async function admitSchedule(write: UnitOfWork, { id }: Schedule): Promise<Schedule> {
  await matchOccurrences(write, id);
  return presentSchedule(write.ledger, await readTimetable(write, id));
}
