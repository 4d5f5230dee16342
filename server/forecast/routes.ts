import { findAccount, findRealAccount } from '../accounts/present.js';
import { balanceHistorySchema } from '../contract/book.js';
import { forecastQuerySchema, outlookSchema } from '../contract/forecast.js';
import { WHOLE_BOOK } from '../database/tables/summaries.js';
import { readRoute, type Route } from '../routing/route.js';
import { balancePoints } from './projection.js';
import { readProjection } from './read-projection.js';
import { findSafeToSpend } from './safe-to-spend.js';
import { findShortfalls } from './shortfalls.js';

const FORECAST = { method: 'get', query: forecastQuerySchema, answer: balanceHistorySchema } as const;

export const forecastRoutes: readonly Route[] = [
  readRoute(
    { ...FORECAST, path: '/book/forecast', summary: 'The total of the book on each day ahead' },
    async (session, { query, now }) => ({
      points: balancePoints(await readProjection(session, query, now), WHOLE_BOOK),
    }),
  ),
  readRoute(
    { ...FORECAST, path: '/accounts/:id/forecast', summary: "An account's balance on each day ahead" },
    async (session, { params, query, now }) => {
      const projection = await readProjection(session, query, now);
      const { id } = findAccount(projection.ledger, params.id);
      return { points: balancePoints(projection, { scope: 'account', subjectId: id }) };
    },
  ),
  readRoute(
    {
      ...FORECAST,
      path: '/real-accounts/:id/forecast',
      summary: "A real account's balance on each day ahead",
    },
    async (session, { params, query, now }) => {
      const projection = await readProjection(session, query, now);
      const { id } = findRealAccount(projection.ledger, params.id);
      return { points: balancePoints(projection, { scope: 'realAccount', subjectId: id }) };
    },
  ),
  readRoute(
    {
      ...FORECAST,
      path: '/book/outlook',
      summary: 'What would fall below zero, and what is safe to spend until the next income',
      answer: outlookSchema,
    },
    async (session, { query, now }) => {
      const projection = await readProjection(session, query, now);
      return { shortfalls: findShortfalls(projection), safeToSpend: findSafeToSpend(projection) };
    },
  ),
];
