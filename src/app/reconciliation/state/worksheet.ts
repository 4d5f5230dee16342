import type { IsoDate } from '@contract/dates';
import type { Entry } from '@contract/entries';
import { type Money, sumAmounts } from '@contract/money';
import type { NewReconciliation, OpenRows, Tally, TickRule } from '@contract/reconciliation';

/** The statement that the user holds, and what they have ticked. Nothing of it is stored until they finish. */
export interface WorksheetDraft {
  readonly realAccountId: number;
  readonly date: IsoDate;
  readonly balance: Money | null;
  /** By entry id, for the rows that the user has ticked or unticked. */
  readonly ticks: Readonly<Record<number, boolean>>;
  /** Whether each row that is not in `ticks` is ticked, including older rows that are not listed. */
  readonly others: TickRule;
}

export interface SheetRow {
  readonly entry: Entry;
  /** The bank's date, where that is known. */
  readonly date: IsoDate;
  readonly amount: Money;
  readonly isCleared: boolean;
  readonly isTicked: boolean;
}

export interface Worksheet {
  readonly rows: readonly SheetRow[];
  readonly older: Tally & { readonly tickedCount: number };
  readonly count: number;
  readonly tickedCount: number;
  readonly reconciledBalance: Money;
  readonly tickedAmount: Money;
  /**
   * The statement's balance, less the reconciled balance and the ticked rows. Null until
   * that balance is given.
   */
  readonly difference: Money | null;
}

export function toWorksheet(draft: WorksheetDraft, { items, older, reconciledBalance }: OpenRows): Worksheet {
  const rows = items.flatMap((entry) => toRow(draft, entry) ?? []);
  const tickedRows = rows.filter(({ isTicked }) => isTicked);
  const olderRows = [older.cleared, older.uncleared];
  const tickedOlder = { all: olderRows, cleared: [older.cleared], none: [] }[draft.others];
  const tickedAmount = sumAmounts(tickedRows) + sumAmounts(tickedOlder);
  return {
    rows,
    older: { count: countOf(olderRows), amount: sumAmounts(olderRows), tickedCount: countOf(tickedOlder) },
    count: rows.length + countOf(olderRows),
    tickedCount: tickedRows.length + countOf(tickedOlder),
    reconciledBalance,
    tickedAmount,
    difference: draft.balance === null ? null : draft.balance - reconciledBalance - tickedAmount,
  };
}

/** Names every row in view, so that the server reconciles what the user saw. The difference is the adjustment. */
export function toRequest(
  { date, balance, others }: WorksheetDraft,
  sheet: Worksheet,
): NewReconciliation | null {
  if (balance === null || sheet.difference === null) return null;
  const idsWhere = (ticked: boolean): number[] =>
    sheet.rows.filter(({ isTicked }) => isTicked === ticked).map(({ entry }) => entry.id);
  return {
    date,
    balance,
    tickedIds: idsWhere(true),
    untickedIds: idsWhere(false),
    others,
    adjustment: sheet.difference,
  };
}

/** Whether ticking or unticking this one row would bring the difference to zero. */
export function explainsDifference({ amount, isTicked }: SheetRow, difference: Money | null): boolean {
  return difference === (isTicked ? -amount : amount);
}

function toRow({ realAccountId, ticks, others }: WorksheetDraft, entry: Entry): SheetRow | null {
  const movement = entry.bankMovements.find((candidate) => candidate.realAccountId === realAccountId);
  if (!movement) return null;
  const isCleared = movement.state === 'cleared';
  // An opening balance is the bank's own figure, though no statement has a row for it.
  const isShown = isCleared || entry.transactions.some(({ opening }) => opening);
  return {
    entry,
    date: movement.bookedOn ?? entry.date,
    amount: movement.amount,
    isCleared,
    isTicked: ticks[entry.id] ?? { all: true, cleared: isShown, none: false }[others],
  };
}

function countOf(tallies: readonly Tally[]): number {
  return tallies.reduce((sum, { count }) => sum + count, 0);
}
