import { countSchema } from '../../contract/fields.js';
import { msg } from '../../contract/message.js';
import { forItem } from '../../contract/refusal.js';
import {
  newTransactionSchema,
  transactionBatchSchema,
  transactionPatchSchema,
  transactionSchema,
} from '../../contract/transactions.js';
import { type Route, writeRoute } from '../../routing/route.js';
import {
  describeEntry,
  draftOfTransaction,
  editTransaction,
  readSingle,
  recordEntry,
  transactionIn,
} from '../transactions/index.js';
import { admitEdit, admitNew, admitTyped } from './admit.js';

export const transactionRecordingRoutes: readonly Route[] = [
  writeRoute(
    {
      method: 'post',
      path: '/transactions',
      summary: 'Record a transaction',
      body: newTransactionSchema,
      answer: transactionSchema,
      status: 201,
    },
    async (write, { body }) => {
      const entry = await admitNew(write, recordEntry(write, draftOfTransaction(body)), body);
      return transactionIn(entry, entry.id);
    },
  ),
  writeRoute(
    {
      method: 'post',
      path: '/transactions/batch',
      summary: 'Record transactions in order, all or none',
      body: transactionBatchSchema,
      answer: countSchema,
      status: 201,
    },
    async (write, { body: { transactions } }) => {
      const typed = transactions.map((request, index) => {
        const entry = forItem('transactions', index, () => recordEntry(write, draftOfTransaction(request)));
        return [entry, request] as const;
      });
      await admitTyped(write, typed);
      write.describe(msg('history.batchRecorded', { count: typed.length }));
      return { count: typed.length };
    },
  ),
  writeRoute(
    {
      method: 'patch',
      path: '/transactions/:id',
      summary: 'Edit a transaction',
      body: transactionPatchSchema,
      answer: transactionSchema,
    },
    async (write, { params, body }) => {
      const before = await readSingle(write, params.id);
      const after = await admitEdit(write, before, editTransaction(write, before, body), body);
      describeEntry(write, 'Edited', after);
      return transactionIn(after, after.id);
    },
  ),
];
