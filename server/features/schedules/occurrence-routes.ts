import { z } from 'zod';
import { addMonths } from '../../contract/dates.js';
import {
  horizonQuerySchema,
  occurrenceDatesSchema,
  occurrencePatchSchema,
  occurrenceQuerySchema,
  occurrenceSchema,
} from '../../contract/schedules.js';
import { readLedger } from '../../database/read-ledger.js';
import { readRoute, type Route, writeRoute } from '../../routing/route.js';
import { readToday } from '../book/index.js';
import { presentOccurrence } from './present.js';
import { readTimetable, readTimetables } from './read-timetables.js';
import { changeOccurrence } from './save-occurrence.js';
import { openOccurrences } from './timetable.js';

export const occurrenceRoutes: readonly Route[] = [
  readRoute(
    {
      method: 'get',
      path: '/schedules/:id/occurrences',
      summary: "The dates of a schedule's occurrences that are not yet recorded or skipped",
      query: horizonQuerySchema,
      answer: z.array(occurrenceDatesSchema),
    },
    async (db, { params, query, now }) => {
      const timetable = await readTimetable(db, params.id);
      const to = query.to ?? addMonths(await readToday(db, now), 12);
      return openOccurrences([timetable], { to }).map(({ date, scheduledOn }) => ({ date, scheduledOn }));
    },
  ),
  readRoute(
    {
      method: 'get',
      path: '/occurrences',
      summary: 'What is due and what is coming, earliest first, with the skipped ones still ahead',
      query: occurrenceQuerySchema,
      answer: z.array(occurrenceSchema),
    },
    async (db, { query: { scheduleId, to, limit }, now }) => {
      const today = await readToday(db, now);
      const ledger = await readLedger(db);
      const timetables =
        scheduleId === undefined ? await readTimetables(db) : [await readTimetable(db, scheduleId)];
      const window = { to: to ?? addMonths(today, 12), limit, skippedFrom: today };
      return openOccurrences(timetables, window).map((occurrence) => presentOccurrence(ledger, occurrence));
    },
  ),
  writeRoute(
    {
      method: 'patch',
      path: '/schedules/:id/occurrences/:scheduledOn',
      summary: 'Skip or change one occurrence',
      body: occurrencePatchSchema,
      answer: occurrenceSchema,
    },
    (write, { params: { id, scheduledOn }, body }) =>
      changeOccurrence(write, { scheduleId: id, scheduledOn }, body),
  ),
];
