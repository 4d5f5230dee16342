import {
  importPreviewSchema,
  importRequestSchema,
  importResultSchema,
  newImportSchema,
  reviewListSchema,
  reviewQuerySchema,
} from '../../contract/imports.js';
import { readLedger } from '../../database/read-ledger.js';
import { readRoute, type Route, writeRoute } from '../../routing/route.js';
import { commitImport } from './commit-import.js';
import { fileRoutes } from './files/file-routes.js';
import { planImport, presentPlans } from './plan-import.js';
import { readReviewList } from './review/review-list.js';

export const importRoutes: readonly Route[] = [
  ...fileRoutes,
  readRoute(
    {
      method: 'post',
      path: '/imports/preview',
      summary: 'What importing these rows would do',
      body: importRequestSchema,
      answer: importPreviewSchema,
      isLong: true,
    },
    async (db, { body, now }) => presentPlans(await planImport(db, await readLedger(db), body, now)),
  ),
  writeRoute(
    {
      method: 'post',
      path: '/imports',
      summary: 'Import rows, all or none, as one change',
      body: newImportSchema,
      answer: importResultSchema,
      status: 201,
    },
    (write, { body }) => commitImport(write, body),
  ),
  readRoute(
    {
      method: 'get',
      path: '/imports/review',
      summary: 'The imported rows that wait for review, with what each might be',
      query: reviewQuerySchema,
      answer: reviewListSchema,
      isLong: true,
    },
    (db, { query }) => readReviewList(db, query.limit),
  ),
];
