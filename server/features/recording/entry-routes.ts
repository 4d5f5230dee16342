import {
  entryEditSchema,
  entryPreviewRequestSchema,
  entryPreviewSchema,
  entrySchema,
  newEntrySchema,
} from '../../contract/entries.js';
import { readEntry } from '../../database/read-entries.js';
import { readLedger } from '../../database/read-ledger.js';
import { readRoute, type Route, writeRoute } from '../../routing/route.js';
import {
  decideDraft,
  describeEntry,
  editEntry,
  presentEntry,
  recordEntry,
  refuseIfStale,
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
    async (write, { body }) => presentEntry(await admitNew(write, recordEntry(write, body), body)),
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
      return previewAdmission(db, ledger, draft, decideDraft(ledger, draft, replaced), replaced);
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
      const after = await admitEdit(write, before, editEntry(write, before, draft, { confirm }), draft);
      describeEntry(write, 'Edited', after);
      return presentEntry(after);
    },
  ),
];
