import {
  cardBillSchema,
  forecastQuerySchema,
  forecastSchema,
  outlookSchema,
} from '../../contract/forecast.js';
import { WHOLE_BOOK } from '../../database/models/totals.js';
import { readRoute, type Route } from '../../routing/route.js';
import { findAccount, findRealAccount } from '../accounts/index.js';
import { forecastOf, readBasis, readHeadroom } from './forecast.js';
import { readCardBill } from './read-cards.js';
import { findShortfalls } from './shortfalls.js';

const FORECAST = { method: 'get', query: forecastQuerySchema, answer: forecastSchema, isLong: true } as const;

export const forecastRoutes: readonly Route[] = [
  readRoute(
    { ...FORECAST, path: '/book/forecast', summary: 'The total of the book on each day ahead' },
    async (db, { query, now }) => forecastOf(await readBasis(db, query, now), WHOLE_BOOK),
  ),
  readRoute(
    { ...FORECAST, path: '/accounts/:id/forecast', summary: "An account's balance on each day ahead" },
    async (db, { params, query, now }) => {
      const basis = await readBasis(db, query, now);
      const { id } = findAccount(basis.input.ledger, params.id);
      return forecastOf(basis, { scope: 'account', subjectId: id });
    },
  ),
  readRoute(
    {
      ...FORECAST,
      path: '/real-accounts/:id/forecast',
      summary: "A real account's balance on each day ahead",
    },
    async (db, { params, query, now }) => {
      const basis = await readBasis(db, query, now);
      const { id } = findRealAccount(basis.input.ledger, params.id);
      return forecastOf(basis, { scope: 'realAccount', subjectId: id });
    },
  ),
  readRoute(
    {
      ...FORECAST,
      path: '/book/outlook',
      summary: 'What would fall below zero, and what is safe to spend until the next main income',
      answer: outlookSchema,
    },
    async (db, { query, now }) => ({
      shortfalls: findShortfalls(await readBasis(db, query, now)),
      safeToSpend: (await readHeadroom(db, now)).safeToSpend,
    }),
  ),
  readRoute(
    {
      method: 'get',
      path: '/real-accounts/:id/bill',
      summary: "A card's next payment",
      answer: cardBillSchema,
    },
    (db, { params, now }) => readCardBill(db, params.id, now),
  ),
];
