import type { BulkDelete, BulkEdit, Part } from '../../contract/entries.js';
import { MAX_DESCRIPTION_LENGTH } from '../../contract/limits.js';
import { msg } from '../../contract/message.js';
import { forItem, Refusal } from '../../contract/refusal.js';
import { addTag } from '../../contract/text.js';
import { readEntries } from '../../database/read-entries.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import type { StoredEntry } from '../../ledger/entry.js';
import { describeEntry } from './describe-entry.js';
import { draftOfEntry, type EntryDraft } from './draft.js';
import { rememberDeleted } from './dropped-rows.js';
import { editEntry, refuseIfStale } from './save-entry.js';

export type EntryChanges = Omit<BulkEdit, 'entries' | 'confirm'>;

export function editSelection(
  write: UnitOfWork,
  { entries, confirm, ...changes }: BulkEdit,
): Promise<number> {
  const isOnlyReview = Object.keys(changes).every((name) => name === 'needsReview');
  return changeEach(write, entries, isOnlyReview ? 'Reviewed' : 'Edited', (entry) =>
    editEntry(write, entry, changedDraft(entry, changes), { confirm }),
  );
}

export async function deleteSelection(write: UnitOfWork, { entries, confirm }: BulkDelete): Promise<number> {
  const deleted: StoredEntry[] = [];
  await changeEach(write, entries, 'Deleted', (entry) => {
    write.replaceEntry(entry, null, { confirm });
    deleted.push(entry);
  });
  await rememberDeleted(write, deleted);
  return deleted.length;
}

function changedDraft(entry: StoredEntry, changes: EntryChanges): EntryDraft {
  const { date = entry.date, payee = entry.payee, needsReview, accountId, refund } = changes;
  const description =
    changes.addTag === undefined ? entry.description : addTag(entry.description, changes.addTag);
  if (Array.from(description).length > MAX_DESCRIPTION_LENGTH) {
    throw new Refusal('invalid_field', msg('entry.noRoomForTag', { date: entry.date }));
  }
  const parts = (accountId === undefined ? draftOfEntry(entry).parts : [givenTo(accountId, entry)]).map(
    (part) => (refund === undefined || part.sourceId !== null ? part : { ...part, refund }),
  );
  return { date, description, payee, needsReview, parts };
}

/** The payment as one of another account, through the same real account. */
function givenTo(accountId: number, entry: StoredEntry): Part {
  const [payment] = entry.transactions;
  if (entry.kind !== 'single' || !payment || payment.kind === 'transfer') {
    throw new Refusal('invalid_field', msg('entry.notSingle', { date: entry.date }));
  }
  const side =
    payment.sourceId === null
      ? { sourceId: null, targetId: accountId }
      : { sourceId: accountId, targetId: null };
  return {
    ...side,
    amount: payment.amount,
    realAccountId: payment.realAccountId,
    refund: payment.kind === 'refund',
  };
}

async function changeEach(
  write: UnitOfWork,
  selection: BulkDelete['entries'],
  verb: 'Reviewed' | 'Edited' | 'Deleted',
  change: (entry: StoredEntry) => unknown,
): Promise<number> {
  const stored = await readEntries(write, [...new Set(selection.map(({ id }) => id))]);
  const byId = new Map(stored.map((entry) => [entry.id, entry]));
  const done = new Set<number>();
  selection.forEach(({ id, version }, index) =>
    forItem('entries', index, () => {
      const entry = byId.get(id);
      if (!entry) throw Refusal.notFound('transaction', id);
      if (done.has(id)) return;
      done.add(id);
      refuseIfStale(entry, version);
      change(entry);
    }),
  );
  const [only, another] = stored;
  if (only && !another) describeEntry(write, verb, only);
  else write.describe(msg(`history.batch${verb}`, { count: stored.length }));
  return stored.length;
}
