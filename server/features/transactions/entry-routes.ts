import {
  bulkDeleteSchema,
  bulkEditSchema,
  entrySchema,
  movementPatchSchema,
} from '../../contract/entries.js';
import { countSchema } from '../../contract/fields.js';
import { entryPageSchema, entryQuerySchema, logFilterSchema, logSummarySchema } from '../../contract/log.js';
import { confirmQuerySchema } from '../../contract/transactions.js';
import { readEntry } from '../../database/read-entries.js';
import { readRoute, type Route, route, writeRoute } from '../../routing/route.js';
import { deleteSelection, editSelection } from './bulk.js';
import { describeEntry } from './describe-entry.js';
import { setMovementState, STATE_VERBS } from './movement-state.js';
import { presentEntry } from './present.js';
import { listEntries, summariseLog } from './reading/log.js';

export const entryRoutes: readonly Route[] = [
  route(
    {
      method: 'get',
      path: '/entries',
      summary: 'The log with each group as one row, newest first',
      query: entryQuerySchema,
      answer: entryPageSchema,
    },
    async ({ database, query }) => ({ items: await listEntries(database, query) }),
  ),
  route(
    {
      method: 'get',
      path: '/entries/summary',
      summary: 'The count and sum of all entries that match',
      query: logFilterSchema,
      answer: logSummarySchema,
    },
    ({ database, query }) => summariseLog(database, query),
  ),
  writeRoute(
    {
      method: 'post',
      path: '/entries/bulk-edit',
      summary: 'Edit entries, all or none',
      body: bulkEditSchema,
      answer: countSchema,
    },
    async (write, { body }) => ({ count: await editSelection(write, body) }),
  ),
  writeRoute(
    {
      method: 'post',
      path: '/entries/bulk-delete',
      summary: 'Delete entries, all or none',
      body: bulkDeleteSchema,
      answer: countSchema,
    },
    async (write, { body }) => ({ count: await deleteSelection(write, body) }),
  ),
  readRoute(
    { method: 'get', path: '/entries/:id', summary: 'One entry', answer: entrySchema },
    async (db, { params }) => presentEntry(await readEntry(db, params.id)),
  ),
  writeRoute(
    { method: 'delete', path: '/entries/:id', summary: 'Delete an entry', query: confirmQuerySchema },
    (write, { params, query }) => deleteSelection(write, { entries: [params], ...query }),
  ),
  writeRoute(
    {
      method: 'patch',
      path: '/entries/:id/bank-movements/:realAccountId',
      summary: 'Mark what one bank sees of an entry as uncleared, cleared or reconciled',
      body: movementPatchSchema,
      answer: entrySchema,
    },
    async (write, { params, body }) => {
      const entry = setMovementState(write, await readEntry(write, params.id), params.realAccountId, body);
      describeEntry(write, STATE_VERBS[body.state], entry);
      return presentEntry(entry);
    },
  ),
];
