import { loanSchema, loanTermsSchema, payoffQuerySchema, payoffSchema } from '../../contract/loans.js';
import { readRoute, type Route, writeRoute } from '../../routing/route.js';
import { readPayoff, setLoan } from './loans.js';

export const loanRoutes: readonly Route[] = [
  writeRoute(
    {
      method: 'put',
      path: '/real-accounts/:id/loan',
      summary: "Set a loan's rate and payment",
      body: loanTermsSchema,
      answer: loanSchema,
    },
    async (write, { params, body }) => {
      await setLoan(write, params.id, body);
      return body;
    },
  ),

  writeRoute(
    { method: 'delete', path: '/real-accounts/:id/loan', summary: "Remove a loan's rate and payment" },
    (write, { params }) => setLoan(write, params.id, null),
  ),

  readRoute(
    {
      method: 'get',
      path: '/real-accounts/:id/payoff',
      summary: 'When a loan is paid off, and with how much interest',
      query: payoffQuerySchema,
      answer: payoffSchema,
    },
    (db, { params, query, now }) => readPayoff(db, params.id, query.extra, now),
  ),
];
