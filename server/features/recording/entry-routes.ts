import {
  entryEditSchema,
  entryPreviewRequestSchema,
  entryPreviewSchema,
  entrySchema,
  type NewEntry,
  newEntrySchema,
} from '../../contract/entries.js';
import { readEntry } from '../../database/read-entries.js';
import { readLedger } from '../../database/read-ledger.js';
import type { Ledger } from '../../ledger/ledger.js';
import { readRoute, type Route, writeRoute } from '../../routing/route.js';
import {
  asBankTransfer,
  planBankTransfer,
  recordBankTransfer,
  turnIntoBankTransfer,
} from '../settlements/index.js';
import {
  decideDraft,
  describeEntry,
  editEntry,
  type EntryDraft,
  presentEntry,
  recordEntry,
  refuseIfStale,
  withLoanInterest,
  withPayingBank,
} from '../transactions/index.js';
import { admitEdit, admitNew } from './admit.js';
import { previewAdmission } from './preview.js';

export const entryRecordingRoutes: readonly Route[] = [
  writeRoute(
    {
      method: 'post',
      path: '/entries',
      summary: 'Record a transaction or a split',
      body: newEntrySchema,
      answer: entrySchema,
      status: 201,
    },
    async (write, { body }) => {
      const transfer = body.asPayment && asBankTransfer(write.ledger, body);
      const entry = transfer
        ? await recordBankTransfer(write, transfer)
        : recordEntry(write, asNewDraft(write.ledger, body));
      return presentEntry(await admitNew(write, entry, body));
    },
  ),
  readRoute(
    {
      method: 'post',
      path: '/entries/preview',
      summary: 'What a new or edited entry would do',
      body: entryPreviewRequestSchema,
      answer: entryPreviewSchema,
    },
    async (db, { body: { replacesId, ...draft } }) => {
      const ledger = await readLedger(db);
      const replaced = replacesId === undefined ? null : await readEntry(db, replacesId);
      const transfer = draft.asPayment && asBankTransfer(ledger, draft, replaced);
      const parts = transfer
        ? (await planBankTransfer(db, ledger, transfer, replaced)).parts
        : decideDraft(ledger, replaced ? draft : asNewDraft(ledger, draft), replaced);
      return previewAdmission(db, ledger, draft, parts, replaced);
    },
  ),
  writeRoute(
    {
      method: 'put',
      path: '/entries/:id',
      summary: 'Replace an entry, also to split or join it',
      body: entryEditSchema,
      answer: entrySchema,
    },
    async (write, { params, body: { version, confirm, ...draft } }) => {
      const before = await readEntry(write, params.id);
      refuseIfStale(before, version);
      const transfer = draft.asPayment && asBankTransfer(write.ledger, draft, before);
      const edited = transfer
        ? await turnIntoBankTransfer(write, before, transfer, { confirm })
        : editEntry(write, before, draft, { confirm });
      const after = await admitEdit(write, before, edited, draft);
      describeEntry(write, 'Edited', after);
      return presentEntry(after);
    },
  ),
];

function asNewDraft(ledger: Ledger, request: NewEntry): EntryDraft {
  return request.asPayment ? withPayingBank(ledger, withLoanInterest(ledger, request)) : request;
}
