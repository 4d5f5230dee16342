import { z } from 'zod';
import {
  newRealAccountSchema,
  newValuationSchema,
  realAccountPatchSchema,
  realAccountSchema,
} from '../../contract/accounts.js';
import { balanceHistorySchema, historyQuerySchema } from '../../contract/book.js';
import { entrySchema } from '../../contract/entries.js';
import { readBalances, readLedger } from '../../database/read-ledger.js';
import { readRoute, type Route, writeRoute } from '../../routing/route.js';
import { readBalanceHistory } from '../book/index.js';
import { presentEntry } from '../transactions/index.js';
import { createRealAccount } from './create.js';
import { deleteRealAccount } from './delete.js';
import { findRealAccount, presentRealAccount } from './present.js';
import { revalue } from './revalue.js';
import { updateRealAccount } from './update.js';

export const realAccountRoutes: readonly Route[] = [
  readRoute(
    {
      method: 'get',
      path: '/real-accounts',
      summary: 'All real accounts',
      answer: z.array(realAccountSchema),
    },
    async (db) => {
      const ledger = await readBalances(db);
      return [...ledger.realAccounts.keys()].map((id) => presentRealAccount(ledger, id));
    },
  ),
  writeRoute(
    {
      method: 'post',
      path: '/real-accounts',
      summary: 'Add a real account, with its connected account',
      body: newRealAccountSchema,
      answer: realAccountSchema,
      status: 201,
    },
    async (write, { body }) => {
      const { realAccountId } = await createRealAccount(write, body);
      return presentRealAccount(await readLedger(write), realAccountId);
    },
  ),
  readRoute(
    { method: 'get', path: '/real-accounts/:id', summary: 'One real account', answer: realAccountSchema },
    async (db, { params }) => presentRealAccount(await readLedger(db), params.id),
  ),
  writeRoute(
    {
      method: 'patch',
      path: '/real-accounts/:id',
      summary: "Rename a real account, or change its kind or a card's terms",
      body: realAccountPatchSchema,
      answer: realAccountSchema,
    },
    async (write, { params, body }) => {
      await updateRealAccount(write, params.id, body);
      return presentRealAccount(write.ledger, params.id);
    },
  ),
  writeRoute(
    {
      method: 'delete',
      path: '/real-accounts/:id',
      summary: 'Delete an unused real account, with its connected account',
    },
    (write, { params }) => deleteRealAccount(write, params.id),
  ),
  readRoute(
    {
      method: 'get',
      path: '/real-accounts/:id/history',
      summary: "A real account's balance over time",
      query: historyQuerySchema,
      answer: balanceHistorySchema,
    },
    async (db, { params, query, now }) => {
      const { id } = findRealAccount(await readLedger(db), params.id);
      return readBalanceHistory(db, { scope: 'realAccount', subjectId: id }, query, now);
    },
  ),

  writeRoute(
    {
      method: 'post',
      path: '/real-accounts/:id/valuations',
      summary: 'Give an asset a new value',
      body: newValuationSchema,
      answer: entrySchema,
      status: 201,
    },
    (write, { params, body }) => presentEntry(revalue(write, params.id, body.value)),
  ),
];
