import type { ImportCounts, ImportResult, NewImport } from '../contract/imports.js';
import { Refusal } from '../contract/refusal.js';
import { plural } from '../contract/text.js';
import { readEntries } from '../database/read-entries.js';
import type { Write } from '../database/write/write.js';
import type { StoredEntry } from '../ledger/entry.js';
import { draftOfPayment } from '../rules/past-payments.js';
import { refuseStalePreview } from '../rules/preview-key.js';
import { recordOccurrence } from '../schedules/save-occurrence.js';
import { amendEntry, recordEntry } from '../transactions/save-entry.js';
import { linkTo, movementIn, withLink } from './bank-link.js';
import { saveOpening } from './opening.js';
import { keyOfPlans, planImport, type StatementPlan } from './plan-import.js';
import type { PlannedRow } from './plan-rows.js';
import { updateProfile } from './profiles.js';
import type { Candidate } from './read-known.js';

export async function commitImport(
  write: Write,
  { previewKey, ...request }: NewImport,
): Promise<ImportResult> {
  const plans = await planImport(write, write.ledger, request);
  refuseStalePreview(previewKey, () => keyOfPlans(plans));

  // Matches come first, so that a schedule's money is drawn from the holdings that the preview saw.
  await linkMatches(write, plans);
  for (const plan of plans) {
    const { statement, accountId, opening, summary } = plan;
    const { realAccountId, account } = statement;
    if (summary.opening)
      await saveOpening(write, { realAccountId, accountId }, opening?.entry, summary.opening);
    await updateProfile(write, realAccountId, {
      ...(request.layout && { layout: request.layout }),
      ...(account && { fileAccount: account }),
    });
    addRows(write, plan);
  }

  const result = resultOf(plans);
  const names = plans.map(({ accountId }) => write.ledger.accounts.get(accountId)?.name);
  const target = names.length > 2 ? plural(names.length, 'account') : names.join(' and ');
  write.describe(`Imported ${plural(result.added + result.matched, 'row')} into ${target}`);
  return result;
}

export function resultOf(plans: readonly StatementPlan[]): ImportResult {
  const statements = plans.map(({ summary }) => summary);
  const total = (name: keyof ImportCounts): number =>
    statements.reduce((sum, { counts }) => sum + counts[name], 0);
  return {
    added: total('added'),
    matched: total('matched'),
    skipped: total('skipped'),
    offered: total('offered'),
    toReview: total('toReview'),
    statements,
  };
}

// The two sides of one transfer can both be in the file, so each entry is kept as it stands by now.
async function linkMatches(write: Write, plans: readonly StatementPlan[]): Promise<void> {
  const ids = plans.flatMap(({ rows }) =>
    rows.flatMap(({ match }) => (match?.isRecorded ? match.entryId : [])),
  );
  const entries = new Map<number | string, StoredEntry>(
    (await readEntries(write, ids)).map((entry) => [entry.id, entry]),
  );
  for (const { statement, rows } of plans) {
    for (const row of rows) {
      if (!row.match) continue;
      const key = keyOf(row.match);
      const entry = entries.get(key) ?? (await recordScheduled(write, row, row.match));
      if (movementIn(entry, statement.realAccountId)?.amount !== row.amount) throw mismatch(row);
      entries.set(key, amendEntry(write, entry, withLink(entry, statement.realAccountId, linkTo(row))));
    }
  }
}

function keyOf(match: Candidate): number | string {
  return match.isRecorded ? match.entryId : `${match.scheduleId} ${match.scheduledOn}`;
}

function recordScheduled(write: Write, row: PlannedRow, match: Candidate): Promise<StoredEntry> {
  if (match.isRecorded) throw mismatch(row);
  return recordOccurrence(write, match, { date: row.date });
}

function mismatch({ date }: PlannedRow): Refusal {
  const detail = `The row of ${date} no longer fits the recurring transaction that it matched. Record or skip that first.`;
  return new Refusal('stale_version', detail);
}

function addRows(write: Write, { statement: { realAccountId }, accountId, rows }: StatementPlan): void {
  // Within a day the log goes by id, so a file that starts with its newest row is read from its end.
  const isNewestFirst = (rows[0]?.date ?? '') > (rows.at(-1)?.date ?? '');
  for (const row of isNewestFirst ? rows.toReversed() : rows) {
    if (row.action !== 'add') continue;
    const { date, amount, sorting } = row;
    const draft = draftOfPayment({ date, amount, realAccountId }, sorting);
    const entry = recordEntry(write, { ...draft, needsReview: sorting.accountId === accountId });
    write.replaceEntry(entry, withLink(entry, realAccountId, linkTo(row)));
  }
}
