import { z } from 'zod';
import {
  payeeSchema,
  suggestionQuerySchema,
  tagSchema,
  transactionPageSchema,
  transactionQuerySchema,
} from '../../contract/log.js';
import {
  confirmQuerySchema,
  newTransactionSchema,
  transactionPreviewSchema,
  transactionSchema,
} from '../../contract/transactions.js';
import { readLedger } from '../../database/read-ledger.js';
import { readRoute, type Route, route, writeRoute } from '../../routing/route.js';
import { previewNewTransaction } from './preview.js';
import { listTransactions } from './reading/log.js';
import { suggestPayees, suggestTags } from './reading/suggestions.js';
import { deleteTransaction, readTransaction } from './single-transactions.js';

export const transactionRoutes: readonly Route[] = [
  route(
    {
      method: 'get',
      path: '/transactions',
      summary: 'The log, newest first',
      query: transactionQuerySchema,
      answer: transactionPageSchema,
    },
    ({ database, query }) => listTransactions(database, query),
  ),
  readRoute(
    {
      method: 'post',
      path: '/transactions/preview',
      summary: 'What a transaction would do',
      body: newTransactionSchema,
      answer: transactionPreviewSchema,
    },
    async (db, { body }) => previewNewTransaction(await readLedger(db), body),
  ),
  readRoute(
    { method: 'get', path: '/transactions/:id', summary: 'One transaction', answer: transactionSchema },
    (db, { params }) => readTransaction(db, params.id),
  ),
  writeRoute(
    {
      method: 'delete',
      path: '/transactions/:id',
      summary: 'Delete a transaction',
      query: confirmQuerySchema,
    },
    (write, { params, query }) => deleteTransaction(write, params.id, query.confirm),
  ),
  readRoute(
    {
      method: 'get',
      path: '/payees',
      summary: 'Payees that hold a text, the likeliest first',
      query: suggestionQuerySchema,
      answer: z.array(payeeSchema),
    },
    (db, { query }) => suggestPayees(db, query.q, query.limit),
  ),
  readRoute(
    {
      method: 'get',
      path: '/tags',
      summary: 'Tags that hold a text, the likeliest first',
      query: suggestionQuerySchema,
      answer: z.array(tagSchema),
    },
    (db, { query }) => suggestTags(db, query.q, query.limit),
  ),
];
