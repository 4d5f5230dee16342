import {
  duplicateListSchema,
  duplicateQuerySchema,
  keepBothSchema,
  mergeSchema,
  occurrenceAnswerSchema,
} from '../../contract/duplicates.js';
import { entrySchema } from '../../contract/entries.js';
import { readEntry } from '../../database/read-entries.js';
import { readRoute, type Route, writeRoute } from '../../routing/route.js';
import { presentEntry } from '../transactions/index.js';
import { keepBoth, mergeByHand, mergeWithOccurrence } from './answers.js';
import { listDuplicates } from './list-duplicates.js';

export const matchingRoutes: readonly Route[] = [
  readRoute(
    {
      method: 'get',
      path: '/duplicates',
      summary: 'The pairs that may be one payment, newest first',
      query: duplicateQuerySchema,
      answer: duplicateListSchema,
    },
    (db, { query }) => listDuplicates(db, query.limit),
  ),
  writeRoute(
    {
      method: 'post',
      path: '/entries/:id/merge',
      summary: 'Make one entry of two in one real account',
      body: mergeSchema,
      answer: entrySchema,
    },
    async (write, { params, body }) => presentEntry(await mergeByHand(write, params.id, body)),
  ),
  writeRoute(
    {
      method: 'post',
      path: '/entries/:id/keep-both',
      summary: 'Say that two entries are two payments',
      body: keepBothSchema,
      answer: entrySchema,
    },
    async (write, { params, body }) => {
      await keepBoth(write, params.id, { entry: await readEntry(write, body.otherId), occurrence: null });
      return presentEntry(await readEntry(write, params.id));
    },
  ),
  writeRoute(
    {
      method: 'post',
      path: '/schedules/:id/occurrences/:scheduledOn/merge',
      summary: 'Say that an entry in the log is this occurrence',
      body: occurrenceAnswerSchema,
      answer: entrySchema,
    },
    async (write, { params: { id, scheduledOn }, body }) =>
      presentEntry(await mergeWithOccurrence(write, { scheduleId: id, scheduledOn }, body.entryId)),
  ),
  writeRoute(
    {
      method: 'post',
      path: '/schedules/:id/occurrences/:scheduledOn/keep-both',
      summary: 'Say that an entry in the log is not this occurrence',
      body: occurrenceAnswerSchema,
      answer: entrySchema,
    },
    async (write, { params: { id, scheduledOn }, body: { entryId } }) => {
      await keepBoth(write, entryId, { entry: null, occurrence: { scheduleId: id, scheduledOn } });
      return presentEntry(await readEntry(write, entryId));
    },
  ),
];
