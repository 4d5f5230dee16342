import {
  bankTransferEditSchema,
  bankTransferPreviewRequestSchema,
  entryPreviewSchema,
  entrySchema,
  newBankTransferSchema,
} from '../contract/entries.js';
import { readEntry } from '../database/read-entries.js';
import { readLedger } from '../database/read-ledger.js';
import { readRoute, type Route, writeRoute } from '../routing/route.js';
import { describeEntry } from '../transactions/describe-entry.js';
import { presentEntry } from '../transactions/present.js';
import { previewEntry } from '../transactions/preview.js';
import { refuseIfStale } from '../transactions/save-entry.js';
import { bankTransferParts, recordBankTransfer, turnIntoBankTransfer } from './bank-transfers.js';

export const bankTransferRoutes: readonly Route[] = [
  writeRoute(
    {
      method: 'post',
      path: '/bank-transfers',
      summary: 'Record a transfer between two real accounts, which squares pots on its way',
      body: newBankTransferSchema,
      answer: entrySchema,
      status: 201,
    },
    (write, { body }) => {
      const entry = recordBankTransfer(write, body);
      describeEntry(write, 'Recorded', entry);
      return presentEntry(entry);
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
    async (session, { body: { replacesId, ...request } }) => {
      const ledger = await readLedger(session);
      const replaced = replacesId === undefined ? null : await readEntry(session, replacesId);
      return previewEntry(ledger, bankTransferParts(ledger, request, replaced), replaced);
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
      const after = turnIntoBankTransfer(write, before, request, { confirm });
      describeEntry(write, 'Edited', after);
      return presentEntry(after);
    },
  ),
];
