import type { ImportCounts, ImportRow, RowAction, RowPreview } from '../../contract/imports.js';
import type { Categorisation } from '../../contract/rules.js';
import type { Opening } from '../../database/read-opening.js';
import { movementIn, type StoredEntry } from '../../ledger/entry.js';
import type { Ledger } from '../../ledger/ledger.js';
import { type BankRow, bankRowOf } from '../matching/index.js';
import { isCategorised } from '../rules/index.js';
import type { Counterparty } from './match-statement.js';

export interface PlannedRow {
  readonly row: BankRow;
  readonly action: RowAction;
  readonly suggested: RowAction;
  /** Whether the user has chosen the action, which answers a doubt. */
  readonly isChosen: boolean;
  readonly counterparty: Counterparty | null;
  /** Whether the opening balance includes the row already, so that the row's amount is taken out of it. */
  readonly outOfOpening: boolean;
  /** How the row is recorded, if its action is `add`. */
  readonly categorisation: Categorisation;
}

export interface RowFacts {
  readonly row: BankRow;
  readonly counterparty: Counterparty | null;
  readonly choice: RowAction | undefined;
  readonly categorisation: Categorisation;
}

export function toBankRow(
  { date, purchasedOn, amount, payee, description, bankId, replacesBankId }: ImportRow,
  format: string,
): BankRow {
  const bankText = description.includes(payee) ? description : `${payee} ${description}`.trim();
  const row = bankRowOf({ date, purchasedOn, amount, bankId, format, bankText });
  return replacesBankId ? { ...row, replacesBankId } : row;
}

/** A choice changes its own row only, so the rest of a preview stays as the user saw it. */
export function planRow(
  { row, counterparty, choice, categorisation }: RowFacts,
  target: ImportTarget,
): PlannedRow {
  const isLeftOut =
    counterparty?.outcome === 'same' && (counterparty.deletedId === undefined || target.skipDeleted);
  // A row of zero has no bank movement, so a later import could not tell that it was imported.
  const suggested: RowAction = row.amount === 0 ? 'skip' : isLeftOut ? counterparty.action : 'add';
  const isChosen =
    choice !== undefined &&
    row.amount !== 0 &&
    (choice !== 'match' || (counterparty?.outcome ?? 'different') !== 'different');
  const chosen = choice === 'match' ? counterparty?.action : choice;
  const planned = {
    row,
    action: (isChosen && chosen) || suggested,
    suggested,
    isChosen,
    // Skipping a row in doubt leaves the earlier row as it is. Only merging the two updates the earlier row.
    counterparty:
      choice === 'skip' && counterparty?.outcome === 'unsure'
        ? { ...counterparty, isUpdate: false }
        : counterparty,
    categorisation,
    outOfOpening: false,
  };
  return { ...planned, outOfOpening: isHeldByOpening(planned, target) };
}

export interface ImportTarget {
  readonly realAccountId: number;
  readonly opening: Opening | null;
  readonly skipDeleted: boolean;
}

/** The entry whose place the row takes, if there is one. */
export function takenEntry({ action, counterparty }: PlannedRow): StoredEntry | null {
  if (action !== counterparty?.action || counterparty.outcome === 'different') return null;
  return action === 'match' || counterparty.isUpdate ? counterparty.entry : null;
}

/** A doubt that the user has not answered in the preview. */
export function isInDoubt({ action, isChosen, counterparty }: PlannedRow): boolean {
  return action === 'add' && !isChosen && counterparty?.outcome === 'unsure';
}

/** A row in doubt does not become a transfer, since it may be one that the book has already. */
export function needsReview(ledger: Ledger, planned: PlannedRow): boolean {
  const { categorisation } = planned;
  return (
    !isCategorised(ledger, categorisation) ||
    (categorisation.transferRealAccountId !== undefined && isInDoubt(planned))
  );
}

function isHeldByOpening(planned: PlannedRow, { realAccountId, opening }: ImportTarget): boolean {
  const entry = takenEntry(planned);
  if (!opening || planned.row.date > opening.statedOn) return false;
  const movement = entry && movementIn(entry, realAccountId);
  if (!movement) return planned.action !== 'skip';
  if (movement.outOfOpening || movement.importKey !== null || movement.state === 'reconciled')
    return movement.outOfOpening;
  // Format 1 had no `outOfOpening`. It marked a transfer's far side as cleared once that side had been taken
  // out of the opening balance.
  if (movement.state === 'cleared' && entry.bankMovements.some(({ importKey }) => importKey !== null))
    return false;
  // What was typed on the opening day was most likely paid after the balance was read.
  return entry.date < opening.statedOn || planned.row.date < opening.statedOn;
}

export function countRows(rows: readonly PlannedRow[], ledger: Ledger): Omit<ImportCounts, 'removed'> {
  const taking = (wanted: RowAction): PlannedRow[] => rows.filter(({ action }) => action === wanted);
  const added = taking('add');
  return {
    added: added.length,
    matched: taking('match').length,
    skipped: taking('skip').length,
    offered: added.filter(isInDoubt).length,
    toReview: added.filter((row) => needsReview(ledger, row)).length,
  };
}

export function presentRow({ action, suggested, counterparty, categorisation }: PlannedRow): RowPreview {
  const { split, transferRealAccountId } = categorisation;
  const isShown = counterparty && (suggested !== 'add' || counterparty.outcome === 'unsure');
  return {
    action,
    suggested,
    counterpart: isShown ? counterparty.shown : null,
    payee: categorisation.payee,
    accountId: categorisation.accountId,
    ...(split && { splitAccountIds: split.map(({ accountId }) => accountId) }),
    ...(transferRealAccountId && { transferRealAccountId }),
  };
}
