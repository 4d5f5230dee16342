import {
  bankTransferEditSchema,
  bankTransferPreviewRequestSchema,
  entryPreviewSchema,
  entrySchema,
  newSettlingTransferSchema,
} from '../../contract/entries.js';
import { transferConversionSchema } from '../../contract/imports.js';
import { readEntry } from '../../database/read-entries.js';
import { readLedger } from '../../database/read-ledger.js';
import { readRoute, type Route, writeRoute } from '../../routing/route.js';
import {
  planBankTransfer,
  recordBankTransfer,
  refuseStaleSettlement,
  turnIntoBankTransfer,
} from '../settlements/index.js';
import { describeEntry, presentEntry, refuseIfStale } from '../transactions/index.js';
import { admitEdit, admitNew } from './admit.js';
import { previewAdmission } from './preview.js';
import { turnIntoTransfer } from './turn-into-transfer.js';

export const bankTransferRoutes: readonly Route[] = [
  writeRoute(
    {
      method: 'post',
      path: '/bank-transfers',
      summary: 'Record a transfer between two real accounts, which squares pots on its way',
      body: newSettlingTransferSchema,
      answer: entrySchema,
      status: 201,
    },
    async (write, { body }) => {
      await refuseStaleSettlement(write, body);
      return presentEntry(await admitNew(write, await recordBankTransfer(write, body), body));
    },
  ),
  readRoute(
    {
      method: 'post',
      path: '/bank-transfers/preview',
      summary: 'What a new or edited bank transfer would do',
      body: bankTransferPreviewRequestSchema,
      answer: entryPreviewSchema,
    },
    async (db, { body: { replacesId, ...request } }) => {
      const ledger = await readLedger(db);
      const replaced = replacesId === undefined ? null : await readEntry(db, replacesId);
      const { parts } = await planBankTransfer(db, ledger, request, replaced);
      return previewAdmission(db, ledger, request, parts, replaced);
    },
  ),
  writeRoute(
    {
      method: 'put',
      path: '/bank-transfers/:id',
      summary: 'Replace a bank transfer, or turn any other entry into one',
      body: bankTransferEditSchema,
      answer: entrySchema,
    },
    async (write, { params, body: { version, confirm, ...request } }) => {
      const before = await readEntry(write, params.id);
      refuseIfStale(before, version);
      const edited = await turnIntoBankTransfer(write, before, request, { confirm });
      const after = await admitEdit(write, before, edited, request);
      describeEntry(write, 'Edited', after);
      return presentEntry(after);
    },
  ),
  writeRoute(
    {
      method: 'post',
      path: '/entries/:id/turn-into-transfer',
      summary: 'Make an income or expense one side of a bank transfer',
      body: transferConversionSchema,
      answer: entrySchema,
    },
    async (write, { params, body }) => {
      const transfer = await turnIntoTransfer(write, params.id, body);
      describeEntry(write, 'Turned', transfer);
      return presentEntry(transfer);
    },
  ),
];
