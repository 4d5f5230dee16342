import { isDeepStrictEqual } from 'node:util';
import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import { EntryModel } from '../../database/models/entry.js';
import { defaultsOf } from '../../database/models/model-class.js';
import { TransactionModel } from '../../database/models/transaction.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { postingsOf, type StoredEntry, trackMovements } from '../../ledger/entry.js';
import { type DecidedPart, decideDraft, type EntryDraft } from './draft.js';
import { presentEntry } from './present.js';

/** The fields of an entry that every save sets. Any other keeps its value unless the draft gives one. */
export type EntryHeading = Pick<
  StoredEntry,
  'kind' | 'date' | 'description' | 'payee' | 'needsReview' | 'bankTransfer'
>;

const DEFAULTS = defaultsOf(EntryModel);
const OPTIONAL_FIELDS = Object.keys(DEFAULTS);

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
  const entry = Object.assign({ id: first.id }, DEFAULTS, before, heading, {
    version: 1,
    transactions: numbered,
    bankMovements,
  }) as StoredEntry;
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
  const detail = msg('entry.stale');
  throw new Refusal('stale_version', detail, { current });
}

function headingOf(draft: EntryDraft): EntryHeading {
  const { date, description = '', payee = null, parts, needsReview = false } = draft;
  return withOtherFields(draft, {
    kind: parts.length === 1 ? 'single' : 'split',
    date,
    description,
    payee: payee === '' ? null : payee,
    needsReview,
    bankTransfer: null,
  });
}

/** Adds to a heading each optional column of an entry that a request gives and that the heading does not set. */
export function withOtherFields(request: object, heading: EntryHeading): EntryHeading {
  for (const name of OPTIONAL_FIELDS) {
    const value: unknown = request[name as keyof object];
    if (value !== undefined && !(name in heading)) Object.assign(heading, { [name]: value });
  }
  return heading;
}
