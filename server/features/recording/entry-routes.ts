import {
  entryEditSchema,
  entryPreviewRequestSchema,
  entryPreviewSchema,
  entrySchema,
  type NewEntry,
  newEntrySchema,
} from '../../contract/entries.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { readEntry } from '../../database/read-entries.js';
import { readLedger } from '../../database/read-ledger.js';
import type { Ledger } from '../../ledger/ledger.js';
import type { RatedLedger } from '../../ledger/rates/rates.js';
import { readRoute, type Route, writeRoute } from '../../routing/route.js';
import {
  asBankTransfer,
  planBankTransfer,
  recordBankTransfer,
  turnIntoBankTransfer,
} from '../settlements/index.js';
import {
  asLoanPayment,
  decideDraft,
  describeEntry,
  editEntry,
  type EntryDraft,
  presentEntry,
  recordEntry,
  refuseIfStale,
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
        : recordEntry(write, await asNewDraft(write, write.ledger, body));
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
        : decideDraft(
            ledger,
            replaced ? asEditedDraft(ledger, draft) : await asNewDraft(db, ledger, draft),
            replaced,
          );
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
        : editEntry(write, before, asEditedDraft(write.ledger, draft), { confirm });
      const after = await admitEdit(write, before, edited, draft);
      describeEntry(write, 'Edited', after);
      return presentEntry(after);
    },
  ),
];

async function asNewDraft(db: DbTransaction, ledger: RatedLedger, request: NewEntry): Promise<EntryDraft> {
  return request.asPayment ? asLoanPayment(db, ledger, request) : request;
}

function asEditedDraft(ledger: Ledger, request: NewEntry): EntryDraft {
  return request.asPayment ? withPayingBank(ledger, request) : request;
}
