import { z } from 'zod';
import {
  balanceHistorySchema,
  bookPatchSchema,
  bookSchema,
  historyQuerySchema,
} from '../../contract/book.js';
import { WHOLE_BOOK } from '../../database/models/totals.js';
import { readBookRow } from '../../database/read-ledger.js';
import { readRoute, type Route, route } from '../../routing/route.js';
import { readBalanceHistory } from './balance-history.js';
import { readBook, updateBook } from './book.js';

export const bookRoutes: readonly Route[] = [
  readRoute(
    {
      method: 'get',
      path: '/health',
      summary: 'Whether the database answers',
      answer: z.object({ status: z.literal('ok') }),
      isPublic: true,
    },
    async (db) => {
      await readBookRow(db);
      return { status: 'ok' as const };
    },
  ),
  readRoute(
    { method: 'get', path: '/book', summary: "The book's settings and totals", answer: bookSchema },
    (db, { now }) => readBook(db, now),
  ),
  route(
    {
      method: 'patch',
      path: '/book',
      summary: "Change the book's settings",
      body: bookPatchSchema,
      answer: bookSchema,
    },
    async ({ write, body, database }) => {
      await write((change) => updateBook(change, body));
      // Read afterwards, so that the answer has the revision that this change made.
      return database.read((db) => readBook(db, database.clock()));
    },
  ),
  readRoute(
    {
      method: 'get',
      path: '/book/history',
      summary: 'The total of the book over time',
      query: historyQuerySchema,
      answer: balanceHistorySchema,
    },
    (db, { query, now }) => readBalanceHistory(db, WHOLE_BOOK, query, now),
  ),
];
