import type { ImportCounts, ImportResult, NewImport } from '../../contract/imports.js';
import { msg } from '../../contract/message.js';
import { updateProfile } from '../../database/import-profiles.js';
import { DroppedRowModel } from '../../database/models/dropped-row.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { askAboutOverdue, doubtBetween, type NewDoubt, periodOf, storeDoubts } from '../matching/index.js';
import { draftOfPayment, refuseStalePreview } from '../rules/index.js';
import { recordEntry } from '../transactions/index.js';
import { makeTransfers, type RuledTransfer } from './make-transfers.js';
import { shownMovement } from './plan-balance.js';
import { keyOfPlans, planImport, type StatementPlan } from './plan-import.js';
import { isInDoubt, needsReview } from './plan-rows.js';
import { RowMatching } from './row-matching.js';

export async function commitImport(
  write: UnitOfWork,
  { previewKey, ...request }: NewImport & { format?: string },
): Promise<ImportResult> {
  const plans = await planImport(write, write.ledger, request, write.now);
  refuseStalePreview(previewKey, () => keyOfPlans(plans));

  // Matches come first, so that a schedule's money is drawn from the holdings that the preview saw.
  const matching = new RowMatching(write);
  for (const plan of plans) await matching.carryOut(plan);
  const transfers: RuledTransfer[] = [];
  for (const plan of plans) {
    const { realAccountId, account } = plan.statement;
    recordMissingOpening(write, plan);
    await updateProfile(write, realAccountId, {
      ...(request.layout && { layout: request.layout }),
      ...(account && { fileAccount: account }),
    });
    // Runs before the new rows are added, since those have been compared with the typed payments already.
    if (plan.rows.length > 0) {
      const metIds = new Set(plan.rows.flatMap(({ counterparty }) => counterparty?.entry?.id ?? []));
      await askAboutOverdue(write, realAccountId, periodOf(plan.rows.map(({ row }) => row)), metIds);
    }
    transfers.push(...(await addRows(write, plan, matching)));
  }
  await makeTransfers(write, transfers);

  const result = resultOf(plans);
  const accounts = plans.map(({ accountId }) => write.ledger.accounts.get(accountId)?.name ?? '');
  write.describe(msg('history.imported', { count: result.added + result.matched, accounts }));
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
    removed: total('removed'),
    toReview: total('toReview'),
    statements,
  };
}

/** Only a missing opening balance is recorded here. `OpeningChanges` moves an existing one. */
function recordMissingOpening(write: UnitOfWork, { accountId, summary: { opening } }: StatementPlan): void {
  if (opening?.statedOn !== null) return;
  const { date, amount } = opening;
  const side = amount < 0 ? { sourceId: accountId } : { targetId: accountId };
  recordEntry(write, {
    date,
    description: 'Opening balance',
    parts: [{ amount: Math.abs(amount), ...side }],
    opening: true,
  });
}

/** Returns the new entries that rules make transfers of, once every account has its rows. */
async function addRows(
  write: UnitOfWork,
  { statement: { realAccountId }, rows }: StatementPlan,
  matching: RowMatching,
): Promise<RuledTransfer[]> {
  const transfers: RuledTransfer[] = [];
  const [open, answered]: [NewDoubt[], NewDoubt[]] = [[], []];
  const takenAgain: number[] = [];
  // Within a day the log goes by id, so a file that starts with its newest row is read from its end.
  const isNewestFirst = (rows[0]?.row.date ?? '') > (rows.at(-1)?.row.date ?? '');
  for (const planned of isNewestFirst ? rows.toReversed() : rows) {
    if (planned.action !== 'add') continue;
    const { row, categorisation, counterparty } = planned;
    const draft = draftOfPayment({ date: row.date, amount: row.amount, realAccountId }, categorisation);
    const entry = recordEntry(write, { ...draft, needsReview: needsReview(write.ledger, planned) });
    if (categorisation.transferRealAccountId && !isInDoubt(planned))
      transfers.push({ entryId: entry.id, realAccountId: categorisation.transferRealAccountId });
    write.replaceEntry(entry, { ...entry, bankMovements: [shownMovement(planned, realAccountId)] });

    await write.storeIfMany();
    if (counterparty?.deletedId !== undefined) takenAgain.push(counterparty.deletedId);
    else if (
      counterparty &&
      counterparty.outcome !== 'different' &&
      (counterparty.entry ?? counterparty.occurrence)
    ) {
      const other = { entry: matching.entryOf(counterparty), occurrence: counterparty.occurrence };
      (isInDoubt(planned) ? open : answered).push(
        doubtBetween(realAccountId, entry.id, other, counterparty.doubt ?? 'otherName'),
      );
    }
  }
  await storeDoubts(write, open);
  await storeDoubts(write, answered, 'keptBoth');
  for (const id of takenAgain) await write.remove(DroppedRowModel, id);
  return transfers;
}
