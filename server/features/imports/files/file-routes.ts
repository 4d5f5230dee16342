import type { IncomingMessage } from 'node:http';
import {
  type FileImportQuery,
  fileImportQuerySchema,
  importFileSchema,
  importPreviewSchema,
  importResultSchema,
  type NewImport,
  readQuerySchema,
} from '../../../contract/imports.js';
import { SAMPLE_ROW_COUNT } from '../../../contract/limits.js';
import { msg } from '../../../contract/message.js';
import { Refusal } from '../../../contract/refusal.js';
import type { Database } from '../../../database/database.js';
import { readLedger } from '../../../database/read-ledger.js';
import { hashOfContent } from '../../../formats/content-hash.js';
import { withTightHeap } from '../../../formats/with-tight-heap.js';
import { receiveFile } from '../../../routing/receive-file.js';
import { type Route, route } from '../../../routing/route.js';
import { commitImport } from '../commit-import.js';
import { planImport, presentPlans } from '../plan-import.js';
import { readLikelyAccounts } from '../profiles.js';
import { readFileContext } from './file-context.js';
import { readInThread } from './read-in-thread.js';
import type { ReadFile } from './read-remembering.js';

export const fileRoutes: readonly Route[] = [
  route(
    {
      method: 'post',
      path: '/imports/read',
      summary: 'Read a bank statement, sent as the body, and save nothing',
      query: readQuerySchema,
      answer: importFileSchema,
      takesFile: true,
      isReadOnly: true,
    },
    async ({ database, query, http }) => {
      const context = await database.read((db) => readFileContext(db, query));
      const bytes = await receiveFile(http.request);
      const file = await withTightHeap(bytes.length, () =>
        readInThread({ bytes, context, ifLarge: query.sample ? 'sample' : 'refuse' }),
      );
      return {
        ...file,
        realAccountIds: await database.read((db) => readLikelyAccounts(db, file.statements)),
      };
    },
  ),
  route(
    {
      method: 'post',
      path: '/imports/file/preview',
      summary: 'What importing a file of any size would do, with its first rows',
      query: fileImportQuerySchema,
      answer: importPreviewSchema,
      takesFile: true,
      isReadOnly: true,
    },
    ({ database, query, http }) =>
      withUpload(database, query, http.request, (file) =>
        database.readInBackground(async (db) =>
          presentPlans(
            await planImport(db, await readLedger(db), importOf(file, query), database.clock()),
            SAMPLE_ROW_COUNT,
          ),
        ),
      ),
  ),
  route(
    {
      method: 'post',
      path: '/imports/file',
      summary: 'Import a file of any size, sent as the body, as one change',
      query: fileImportQuerySchema,
      answer: importResultSchema,
      status: 201,
      takesFile: true,
    },
    ({ database, query, http, write }) =>
      withUpload(database, query, http.request, (file, digest) => {
        refuseDoubts(file, query);
        return write((work) => commitImport(work, importOf(file, query)), digest);
      }),
  ),
];

async function withUpload<Result>(
  database: Database,
  query: FileImportQuery,
  request: IncomingMessage,
  use: (file: ReadFile, digest: string) => Promise<Result>,
): Promise<Result> {
  const context = await database.read((db) => readFileContext(db, query));
  const bytes = await receiveFile(request);
  const digest = hashOfContent(bytes);
  return withTightHeap(bytes.length, async () =>
    use(await readInThread({ bytes, context, ifLarge: 'keep' }), digest),
  );
}

function importOf({ statements, layout }: ReadFile, { request }: FileImportQuery): NewImport {
  const { skipUnreadable, ...terms } = request;
  const chosen = request.statements.map(({ index, ...choices }) => {
    const statement = statements[index];
    if (!statement) throw Refusal.ofField('invalid_field', 'request', msg('file.otherStatements'));
    return { ...statement, ...choices };
  });
  return { ...terms, layout, statements: chosen };
}

function refuseDoubts({ questions: [question], unreadable }: ReadFile, { request }: FileImportQuery): void {
  if (question) throw new Refusal('unreadable_file', question.message);
  const [first] = unreadable;
  if (first && !request.skipUnreadable)
    throw new Refusal(
      'unreadable_file',
      msg('file.unreadableRows', { count: unreadable.length, line: first.line, reason: first.message }),
    );
}
