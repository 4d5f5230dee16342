import { isDeepStrictEqual } from 'node:util';
import { Refusal } from '../../contract/refusal.js';
import { TransactionModel } from '../../database/models/transaction.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { postingsOf, type StoredEntry, trackMovements } from '../../ledger/entry.js';
import { type DecidedPart, decideDraft, type EntryDraft } from './draft.js';
import { presentEntry } from './present.js';

export type EntryHeading = Omit<StoredEntry, 'id' | 'version' | 'transactions' | 'bankMovements'>;

export interface EditOptions {
  readonly confirm?: boolean;
}

export function recordEntry(write: UnitOfWork, draft: EntryDraft): StoredEntry {
  return saveEntry(write, null, headingOf(draft), decideDraft(write.ledger, draft, null));
}

/** An edit counts as a review, unless the draft says otherwise. */
export function editEntry(
  write: UnitOfWork,
  before: StoredEntry,
  draft: EntryDraft,
  options: EditOptions = {},
): StoredEntry {
  const parts = decideDraft(write.ledger, draft, before);
  // A bank transfer stays one for as long as only its date and texts change.
  const keepsTerms =
    before.bankTransfer && isDeepStrictEqual(postingsOf(before), postingsOf({ transactions: parts }));
  const heading = {
    ...headingOf(draft),
    ...(keepsTerms && { kind: before.kind, bankTransfer: before.bankTransfer }),
  };
  return saveEntry(write, before, heading, parts, options);
}

/** Stores parts that are decided already. They take over the ids and the bank movements of the entry that they replace. */
export function saveEntry(
  write: UnitOfWork,
  before: StoredEntry | null,
  heading: EntryHeading,
  parts: readonly DecidedPart[],
  options: EditOptions = {},
): StoredEntry {
  const numbered = parts.map((part, index) => ({
    id: before?.transactions[index]?.id ?? write.nextId(TransactionModel),
    ...part,
  }));
  const [first] = numbered;
  if (!first) throw new Error('An entry has at least one transaction.');
  const bankMovements = trackMovements(postingsOf({ transactions: parts }), before?.bankMovements ?? []);
  const entry = { id: first.id, ...heading, version: 1, transactions: numbered, bankMovements };
  if (before) return amendEntry(write, before, entry, options);
  write.replaceEntry(null, entry);
  return entry;
}

/** Stores a changed copy of an entry as its next version, such as one with a cleared movement. */
export function amendEntry(
  write: UnitOfWork,
  before: StoredEntry,
  changed: StoredEntry,
  options: EditOptions = {},
): StoredEntry {
  if (isSameEntry(before, changed)) return before;
  const after = { ...changed, version: before.version + 1 };
  write.replaceEntry(before, after, options);
  return after;
}

function isSameEntry(a: StoredEntry, b: StoredEntry): boolean {
  return isDeepStrictEqual({ ...a, version: 0 }, { ...b, version: 0 });
}

export function refuseIfStale(
  entry: StoredEntry,
  version: number | undefined,
  current: object = presentEntry(entry),
): void {
  if (version === undefined || version === entry.version) return;
  const detail = 'This transaction was changed after you opened it. Look at what it is now, and save again.';
  throw new Refusal('stale_version', detail, { current });
}

function headingOf({
  date,
  description = '',
  payee = null,
  parts,
  needsReview = false,
}: EntryDraft): EntryHeading {
  return {
    kind: parts.length === 1 ? 'single' : 'split',
    date,
    description,
    payee: payee === '' ? null : payee,
    needsReview,
    bankTransfer: null,
  };
}
