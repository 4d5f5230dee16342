import { addDays, earlier, type IsoDate } from '../../contract/dates.js';
import type { BankComparison, OpeningChange } from '../../contract/imports.js';
import { MAX_DATE } from '../../contract/limits.js';
import { groupBy } from '../../contract/lists.js';
import type { Money } from '../../contract/money.js';
import { sumOf } from '../../contract/statistics.js';
import type { Opening } from '../../database/read-opening.js';
import { movementIn, type StoredEntry, type StoredMovement } from '../../ledger/entry.js';
import { dayBefore, isOutOfOpening, takenOutOfOpening } from '../../ledger/opening.js';
import { linkTo } from '../../ledger/statement-link.js';
import { type PlannedRow, takenEntry } from './plan-rows.js';
import type { BookBalance } from './read-known.js';

/** The balance that a file states, and how the book stands on that day, leaving out its opening balance. */
export interface StatedBalance {
  readonly date: IsoDate;
  readonly balance: Money;
  readonly standing: BookBalance;
}

export interface BalancePlan {
  readonly opening: OpeningChange | null;
  readonly comparison: BankComparison | null;
  readonly canSetOpening: boolean;
  /** What the import adds to today's balance. */
  readonly change: Money;
}

/** A movement that an import takes out of the book (`sign` is -1) or puts into it. */
export interface BalanceStep {
  readonly sign: 1 | -1;
  readonly movement: StoredMovement;
  readonly entryDate: IsoDate;
  /** How many rows it stands for, if more than one. */
  readonly count?: number;
}

/** The new rows of a day make one step, which keeps a large file's steps few. */
export function stepsOfRows(rows: readonly PlannedRow[], realAccountId: number): BalanceStep[] {
  const isPlain = ({ action }: PlannedRow): boolean => action === 'add';
  const days = groupBy(rows.filter(isPlain), ({ row, outOfOpening }) =>
    outOfOpening ? `${row.date} held` : row.date,
  );
  return [
    ...rows.flatMap((row) => (isPlain(row) ? [] : stepsOfRow(row, realAccountId))),
    ...[...days.values()].map((day): BalanceStep => {
      const movement = {
        ...shownMovement(day[0], realAccountId),
        amount: sumOf(day.map(({ row }) => row.amount)),
      };
      return { sign: 1, movement, entryDate: day[0].row.date, count: day.length };
    }),
  ];
}

export function stepsOfRow(planned: PlannedRow, realAccountId: number): BalanceStep[] {
  const entry = takenEntry(planned);
  if (!entry && planned.action === 'skip') return [];
  const before = entry && movementIn(entry, realAccountId);
  const movement = shownMovement(planned, realAccountId, before ?? undefined);
  const entryDate = entry?.date ?? planned.row.date;
  return [...(entry ? stepsOfRemoval(entry, realAccountId) : []), { sign: 1, movement, entryDate }];
}

export function stepsOfRemoval(entry: StoredEntry, realAccountId: number): BalanceStep[] {
  const movement = movementIn(entry, realAccountId);
  return movement ? [{ sign: -1, movement, entryDate: entry.date }] : [];
}

/** The bank movement for a row. A reconciled movement of the same amount keeps its state and `bookedOn`. */
export function shownMovement(
  { row, action, outOfOpening }: PlannedRow,
  realAccountId: number,
  before?: StoredMovement,
): StoredMovement {
  const { date, purchasedOn, amount, format, bankId, payeeText } = row;
  const link = linkTo({ date, purchasedOn, amount, format, bankId, bankText: payeeText.text });
  const matched = before?.importKey ? before.matched : action === 'match';
  const movement = { realAccountId, amount, ...link, matched, outOfOpening };
  return before?.state === 'reconciled' && before.amount === amount
    ? { ...movement, state: before.state, bookedOn: before.bookedOn }
    : movement;
}

/** How the steps change the opening balance, and how the book's balance then compares with the bank's. */
export function planBalance(
  steps: readonly BalanceStep[],
  opening: Opening | null,
  stated: StatedBalance | null,
  setOpening = false,
): BalancePlan {
  const after = stated && { ...stated, standing: standingAfter(steps, stated) };
  const change = opening ? moveOpening(steps, opening) : after && missingOpening(steps, after);
  const taken = opening || setOpening ? change : null;
  return {
    opening: taken,
    comparison: after && compare(after, taken ?? opening),
    canSetOpening: !opening && change !== null,
    change:
      sumOf(steps.map(({ sign, movement }) => sign * movement.amount)) +
      (taken ? taken.amount - (opening?.amount ?? 0) : 0),
  };
}

/** What the steps add to the part of the book's balance that the bank has shown by a day. */
export function shownEffect(steps: readonly BalanceStep[], opening: Opening | null, date: IsoDate): Money {
  const { balance, waiting } = standingAfter(steps, {
    date,
    standing: { balance: 0, waiting: 0, firstDate: null },
  });
  return balance - waiting - (opening ? sumOf(steps.map((step) => givenUp(step, opening))) : 0);
}

/** The bank's balance, less the book's balance without its uncleared movements. */
export function gapOf({ bankBalance, bookBalance, waiting }: BankComparison): Money {
  return bankBalance - (bookBalance - waiting);
}

/**
 * Rows up to the opening date were part of the opening balance. Their sum is taken out of that balance, and
 * its date moves to the day before the earliest row.
 */
function moveOpening(steps: readonly BalanceStep[], opening: Opening): OpeningChange | null {
  const held = steps.filter(({ movement, entryDate }) =>
    isOutOfOpening(movement, entryDate, opening.statedOn),
  );
  const added = held.filter(({ sign }) => sign > 0);
  const date = added.length > 0 ? earlier(opening.date, dayBeforeAll(added)) : opening.date;
  const amount = opening.amount - sumOf(held.map((step) => givenUp(step, opening)));
  if (date === opening.date && amount === opening.amount) return null;
  return { statedOn: opening.statedOn, rowCount: sumOf(added.map(({ count = 1 }) => count)), date, amount };
}

function givenUp({ sign, movement, entryDate }: BalanceStep, { statedOn }: Opening): Money {
  return sign * takenOutOfOpening(movement, entryDate, statedOn);
}

function missingOpening(steps: readonly BalanceStep[], after: StatedBalance): OpeningChange | null {
  const amount = gapOf(compare(after, null));
  if (amount === 0) return null;
  const date = earlier(dayBeforeAll(steps), dayBefore(after.standing.firstDate ?? addDays(after.date, 1)));
  return { statedOn: null, rowCount: 0, date, amount };
}

function standingAfter(
  steps: readonly BalanceStep[],
  { date, standing }: Omit<StatedBalance, 'balance'>,
): BookBalance {
  let { balance, waiting } = standing;
  for (const { sign, movement, entryDate } of steps) {
    if ((movement.bookedOn ?? entryDate) > date) continue;
    balance += sign * movement.amount;
    if (movement.state === 'uncleared') waiting += sign * movement.amount;
  }
  return { ...standing, balance, waiting };
}

function compare(
  { date, balance, standing }: StatedBalance,
  opening: Pick<Opening, 'date' | 'amount'> | null,
): BankComparison {
  const opened = opening && opening.date <= date ? opening.amount : 0;
  return { date, bankBalance: balance, bookBalance: standing.balance + opened, waiting: standing.waiting };
}

function dayBeforeAll(steps: readonly BalanceStep[]): IsoDate {
  return dayBefore(
    steps
      .map(({ movement, entryDate }) => earlier(entryDate, movement.bookedOn ?? entryDate))
      .reduce(earlier, MAX_DATE),
  );
}
