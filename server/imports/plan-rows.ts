import type {
  Counterpart,
  ImportCounts,
  RowAction,
  RowPreview,
  StatementImport,
} from '../contract/imports.js';
import type { Sorting } from '../contract/rules.js';
import type { RuleBook } from '../rules/rule-book.js';
import { bankRowOf } from './bank-link.js';
import type { BankRow } from './matching/find-repeats.js';
import { matchRows, type Verdict } from './matching/match-rows.js';
import type { Candidate } from './read-known.js';

export interface PlannedRow extends BankRow {
  readonly action: RowAction;
  readonly suggested: RowAction;
  readonly counterpart: Counterpart | null;
  /** What the row is, if its action is `match`. */
  readonly match: Candidate | null;
  /** How it is recorded, if its action is `add`. */
  readonly sorting: Sorting;
}

export interface Known {
  readonly format: string;
  /** The connected account. */
  readonly accountId: number;
  readonly imported: readonly BankRow[];
  readonly candidates: readonly Candidate[];
  readonly ruleBook: RuleBook;
}

/** A choice changes its own row only, so the rest of a preview stays as the user saw it. */
export function planRows({ rows, choices = {} }: StatementImport, known: Known): PlannedRow[] {
  const { format, accountId, imported, candidates, ruleBook } = known;
  const pairs = rows.map((row) => ({ row, bankRow: bankRowOf(row, format) }));
  const verdicts = matchRows(
    pairs.map(({ bankRow }) => bankRow),
    imported,
    candidates,
  );
  return pairs.map(({ row: { description, payee, amount }, bankRow }, index) => {
    const verdict = verdicts[index] ?? null;
    const candidate = verdict?.kind === 'match' ? verdict.other : null;
    const suggested = amount === 0 ? 'skip' : suggestionFor(verdict);
    const chosen = choices[index] ?? suggested;
    // A row of zero moves nothing, so nothing could tell a later import that it is there.
    const action = amount === 0 || (chosen === 'match' && !candidate) ? suggested : chosen;
    const unsorted = { description, payee: payee || null, accountId, refund: false };
    return {
      ...bankRow,
      action,
      suggested,
      counterpart: verdict && counterpartOf(verdict),
      match: action === 'match' ? candidate : null,
      sorting: action === 'add' ? ruleBook.sort({ text: bankRow.wording.text, amount }, unsorted) : unsorted,
    };
  });
}

export function countRows(rows: readonly PlannedRow[], connectedAccountId: number): ImportCounts {
  const taking = (wanted: RowAction): PlannedRow[] => rows.filter(({ action }) => action === wanted);
  const added = taking('add');
  return {
    added: added.length,
    matched: taking('match').length,
    skipped: taking('skip').length,
    offered: added.filter(({ suggested, counterpart }) => suggested === 'add' && counterpart).length,
    toReview: added.filter(({ sorting }) => sorting.accountId === connectedAccountId).length,
  };
}

export function presentRow({ action, suggested, counterpart, sorting }: PlannedRow): RowPreview {
  return { action, suggested, counterpart, payee: sorting.payee, accountId: sorting.accountId };
}

function suggestionFor(verdict: Verdict<Candidate> | null): RowAction {
  if (!verdict?.isSure) return 'add';
  return verdict.kind === 'repeat' ? 'skip' : 'match';
}

function counterpartOf(verdict: Verdict<Candidate>): Counterpart {
  const shown = { date: verdict.other.date, text: verdict.other.wording.text };
  if (verdict.kind === 'repeat') return { kind: 'imported', ...shown };
  if (!verdict.other.isRecorded) return { kind: 'occurrence', ...shown };
  return { kind: verdict.other.isTransfer ? 'transfer' : 'transaction', ...shown };
}
