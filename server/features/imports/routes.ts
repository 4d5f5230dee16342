import {
  fileQuerySchema,
  importFileSchema,
  importPreviewSchema,
  importRequestSchema,
  importResultSchema,
  newImportSchema,
  reviewListSchema,
  reviewQuerySchema,
} from '../../contract/imports.js';
import { ImportProfileModel } from '../../database/models/import-profile.js';
import { readLedger } from '../../database/read-ledger.js';
import { readRoute, type Route, route, writeRoute } from '../../routing/route.js';
import { commitImport } from './commit-import.js';
import { readFileContext } from './files/file-context.js';
import { readInThread } from './files/read-in-thread.js';
import { receiveFile } from './files/receive-file.js';
import { planImport, presentPlans } from './plan-import.js';
import { rememberedAccounts } from './profiles.js';
import { readReviewList } from './review/review-list.js';

export const importRoutes: readonly Route[] = [
  route(
    {
      method: 'post',
      path: '/imports/read',
      summary: 'Read a bank statement, sent as the body, and save nothing',
      query: fileQuerySchema,
      answer: importFileSchema,
      takesFile: true,
      isReadOnly: true,
    },
    async ({ database, query, http }) => {
      const context = await database.read((db) => readFileContext(db, query));
      const file = await readInThread({ bytes: await receiveFile(http.request), context });
      const profiles = await database.read((db) => db.findAll(ImportProfileModel));
      return { ...file, realAccountIds: rememberedAccounts(profiles, file.statements) };
    },
  ),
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
