import { z } from 'zod';
import {
  accountOrderSchema,
  accountPatchSchema,
  accountSchema,
  closingPlanSchema,
  closingSchema,
  newAccountSchema,
} from '../../contract/accounts.js';
import { balanceHistorySchema, historyQuerySchema } from '../../contract/book.js';
import { entryPreviewSchema } from '../../contract/entries.js';
import { readBalances, readLedger } from '../../database/read-ledger.js';
import { decideInTurn } from '../../ledger/decide.js';
import { readRoute, type Route, writeRoute } from '../../routing/route.js';
import { readBalanceHistory } from '../book/index.js';
import { previewEntry } from '../transactions/index.js';
import { closeAccount, planClosing, readClosingPlan } from './close.js';
import { createPot } from './create.js';
import { deleteAccount } from './delete.js';
import { findAccount, presentAccount, presentAccounts } from './present.js';
import { reorderAccounts, updateAccount } from './update.js';

export const accountRoutes: readonly Route[] = [
  readRoute(
    {
      method: 'get',
      path: '/accounts',
      summary: "All accounts in the user's order, archived ones too",
      answer: z.array(accountSchema),
    },
    async (db) => presentAccounts(await readBalances(db)),
  ),
  writeRoute(
    {
      method: 'post',
      path: '/accounts',
      summary: 'Add a pot',
      body: newAccountSchema,
      answer: accountSchema,
      status: 201,
    },
    async (write, { body }) => presentAccount(write.ledger, await createPot(write, body)),
  ),
  writeRoute(
    {
      method: 'put',
      path: '/account-order',
      summary: 'Reorder and group accounts',
      body: accountOrderSchema,
      answer: z.array(accountSchema),
    },
    async (write, { body }) => {
      await reorderAccounts(write, body);
      return presentAccounts(write.ledger);
    },
  ),
  readRoute(
    { method: 'get', path: '/accounts/:id', summary: 'One account', answer: accountSchema },
    async (db, { params }) => presentAccount(await readLedger(db), params.id),
  ),
  writeRoute(
    {
      method: 'patch',
      path: '/accounts/:id',
      summary: 'Rename, group, connect, disconnect, archive or reopen an account',
      body: accountPatchSchema,
      answer: accountSchema,
    },
    async (write, { params, body }) => {
      await updateAccount(write, params.id, body);
      return presentAccount(write.ledger, params.id);
    },
  ),
  writeRoute(
    { method: 'delete', path: '/accounts/:id', summary: 'Delete an unused account, with its real account' },
    (write, { params }) => deleteAccount(write, params.id),
  ),
  readRoute(
    {
      method: 'get',
      path: '/accounts/:id/history',
      summary: "An account's balance over time",
      query: historyQuerySchema,
      answer: balanceHistorySchema,
    },
    async (db, { params, query, now }) => {
      const { id } = findAccount(await readLedger(db), params.id);
      return readBalanceHistory(db, { scope: 'account', subjectId: id }, query, now);
    },
  ),
  readRoute(
    {
      method: 'get',
      path: '/accounts/:id/close',
      summary: 'What has to move before an account can close, and where it may go',
      answer: closingPlanSchema,
    },
    (db, { params }) => readClosingPlan(db, params.id),
  ),

  writeRoute(
    {
      method: 'post',
      path: '/accounts/:id/close',
      summary: 'Move what is left in an account, and archive it',
      body: closingSchema,
      answer: accountSchema,
    },
    async (write, { params, body }) => {
      await closeAccount(write, params.id, body);
      return presentAccount(await readLedger(write), params.id);
    },
  ),
  readRoute(
    {
      method: 'post',
      path: '/accounts/:id/close/preview',
      summary: 'What closing an account would move',
      body: closingSchema,
      answer: entryPreviewSchema,
    },
    async (db, { params, body }) => {
      const ledger = await readLedger(db);
      return previewEntry(ledger, decideInTurn(ledger, planClosing(ledger, params.id, body)), null);
    },
  ),
];
