import { msg } from '../../contract/message.js';
import {
  type MoveInChoices,
  type MoveInProgress,
  moveInProgressSchema,
  moveInQuerySchema,
  moveInSummarySchema,
} from '../../contract/moving-in.js';
import type { Database } from '../../database/database.js';
import { readBalances } from '../../database/read-ledger.js';
import { hashOfContent } from '../../formats/content-hash.js';
import { BOOK_FILE_LIMIT } from '../../formats/file-limit.js';
import { runInThread } from '../../formats/threads.js';
import { receiveFile } from '../../routing/receive-file.js';
import { type Call, type Route, route } from '../../routing/route.js';
import { readMoveContext } from './move-context.js';
import type { PlannedMove } from './plan/plan-move.js';
import { refuseUnlessEmptyBook, writeMove } from './write-move.js';

/** How far each book's move has come. Only one can run at a time, since it holds the book's lock. */
const progress = new WeakMap<Database, MoveInProgress>();

export const moveInRoutes: readonly Route[] = [
  route(
    {
      method: 'post',
      path: '/move-in/preview',
      summary: "What another app's export, sent as the body, would make of this empty book",
      query: moveInQuerySchema,
      answer: moveInSummarySchema,
      takesFile: true,
      isReadOnly: true,
    },
    (call) =>
      withPlannedMove(call, async ({ summary }) => {
        refuseUnlessEmptyBook(await call.database.read(readBalances));
        return summary;
      }),
  ),

  route(
    {
      method: 'post',
      path: '/move-in',
      summary: "Fill this empty book from another app's export, sent as the body, as one change",
      query: moveInQuerySchema,
      answer: moveInSummarySchema,
      status: 201,
      takesFile: true,
      isLong: true,
    },
    (call) =>
      withPlannedMove(call, ({ plan, summary }, digest) =>
        call
          .write(async (write) => {
            const onProgress = (done: number): void =>
              void progress.set(call.database, { done, total: plan.transactions.length });
            await writeMove(write, plan, { timeZone: call.query.choices.timeZone, onProgress });
            return summary;
          }, digest)
          .finally(() => progress.delete(call.database)),
      ),
  ),

  route(
    {
      method: 'get',
      path: '/move-in/progress',
      summary: 'How far moving in has come',
      answer: moveInProgressSchema,
    },
    ({ database }) => progress.get(database) ?? { done: 0, total: 0 },
  ),
];

async function withPlannedMove<Result>(
  { database, query, http }: Call<string, { choices: MoveInChoices }, unknown>,
  use: (move: PlannedMove, digest: string) => Promise<Result>,
): Promise<Result> {
  const bytes = await receiveFile(http.request, BOOK_FILE_LIMIT);
  const digest = hashOfContent(bytes);
  const job = { bytes, ...(await readMoveContext(database, query.choices)) };
  const move = await runInThread({
    script: new URL('./move-thread.js', import.meta.url),
    job,
    longListsOf: ({ plan }: PlannedMove) => [plan.transactions],
    tooMuch: msg('moveIn.tooMuchAtOnce'),
  });
  return use(move, digest);
}
