import { z } from 'zod';
import { scheduleSchema, scheduleSuggestionSchema } from '../../contract/schedules.js';
import { readLedger } from '../../database/read-ledger.js';
import { readRoute, type Route, writeRoute } from '../../routing/route.js';
import { occurrenceRoutes } from './occurrence-routes.js';
import { presentSchedule } from './present.js';
import { readTimetable, readTimetables } from './read-timetables.js';
import { deleteSchedule } from './save-schedule.js';
import { suggestSchedules } from './suggestions.js';

export const scheduleRoutes: readonly Route[] = [
  readRoute(
    {
      method: 'get',
      path: '/schedules',
      summary: 'All schedules, finished ones included',
      answer: z.array(scheduleSchema),
    },
    async (db) => {
      const ledger = await readLedger(db);
      return (await readTimetables(db)).map((timetable) => presentSchedule(ledger, timetable));
    },
  ),
  readRoute(
    {
      method: 'get',
      path: '/schedules/suggestions',
      summary: 'Repeats in the recent log that have no schedule, the next first',
      answer: z.array(scheduleSuggestionSchema),
      isLong: true,
    },
    (db, { now }) => suggestSchedules(db, now),
  ),
  readRoute(
    { method: 'get', path: '/schedules/:id', summary: 'One schedule', answer: scheduleSchema },
    async (db, { params }) => presentSchedule(await readLedger(db), await readTimetable(db, params.id)),
  ),
  writeRoute(
    { method: 'delete', path: '/schedules/:id', summary: 'Delete a schedule, and keep what it has recorded' },
    (write, { params }) => deleteSchedule(write, params.id),
  ),
  ...occurrenceRoutes,
];
