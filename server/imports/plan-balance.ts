import { addDays, earlier, type IsoDate, later } from '../contract/dates.js';
import type { BankComparison, OpeningChange } from '../contract/imports.js';
import { MAX_DATE, MIN_DATE } from '../contract/limits.js';
import { type Money, sumAmounts } from '../contract/money.js';
import type { Opening } from './opening.js';
import type { PlannedRow } from './plan-rows.js';
import type { Standing } from './read-known.js';

/** The balance that a file states, and how the book stands on that day, leaving out its opening balance. */
export interface Stated {
  readonly date: IsoDate;
  readonly balance: Money;
  readonly standing: Standing;
}

export interface BalancePlan {
  readonly opening: OpeningChange | null;
  readonly comparison: BankComparison | null;
  readonly canSetOpening: boolean;
}

type OpeningFacts = Omit<Opening, 'entry'>;

/** What the rows do to the opening balance, and where they leave the book beside the bank. */
export function planBalance(
  rows: readonly PlannedRow[],
  opening: OpeningFacts | null,
  stated: Stated | null,
  setOpening = false,
): BalancePlan {
  const after = stated && { ...stated, standing: standingAfter(rows, stated) };
  const change = opening ? moveOpening(rows, opening, after) : after && missingOpening(rows, after);
  const taken = opening || setOpening ? change : null;
  return {
    opening: taken,
    comparison: after && compare(after, taken ?? opening),
    canSetOpening: !opening && change !== null,
  };
}

/** Whether the row puts money into the book that was not there. */
export function isNewMoney({ action, match }: PlannedRow): boolean {
  return action === 'add' || match?.isRecorded === false;
}

/**
 * The opening balance held the rows up to its date, so it gives them up and moves before them. A typed row
 * that is only matched leaves today's balance alone, unless the bank's balance shows that it is counted twice.
 */
function moveOpening(
  rows: readonly PlannedRow[],
  opening: OpeningFacts,
  after: Stated | null,
): OpeningChange | null {
  const early = rows.filter(({ action, date }) => action !== 'skip' && date <= opening.statedOn);
  // The far side of an imported transfer is cleared once the opening has given it up.
  const untyped = early.filter(
    ({ match }) => !match?.isRecorded || (match.isFromImport && match.state === 'uncleared'),
  );
  const makeRoomFor = (held: readonly PlannedRow[]): OpeningChange | null =>
    held.length === 0
      ? null
      : {
          statedOn: opening.statedOn,
          rowCount: held.length,
          date: earlier(opening.date, dayBefore(held)),
          amount: opening.amount - sumAmounts(held),
        };
  const forAll = makeRoomFor(early);
  return after && gapOf(compare(after, forAll ?? opening)) === 0 ? forAll : makeRoomFor(untyped);
}

function missingOpening(rows: readonly PlannedRow[], after: Stated): OpeningChange | null {
  const amount = gapOf(compare(after, null));
  if (amount === 0) return null;
  const date = earlier(
    dayBefore(rows),
    dayBefore([{ date: after.standing.firstDate ?? addDays(after.date, 1) }]),
  );
  return { statedOn: null, rowCount: 0, date, amount };
}

function standingAfter(rows: readonly PlannedRow[], { date, standing }: Stated): Standing {
  let { balance, waiting } = standing;
  for (const { action, match, amount, date: bookedOn } of rows) {
    if (action === 'skip' || (match?.isRecorded && match.state === 'reconciled')) continue;
    if (match?.isRecorded && (match.bookedOn ?? match.date) <= date) {
      balance -= amount;
      if (match.state === 'uncleared') waiting -= amount;
    }
    if (bookedOn <= date) balance += amount;
  }
  return { ...standing, balance, waiting };
}

function compare(
  { date, balance, standing }: Stated,
  opening: Omit<OpeningFacts, 'statedOn'> | null,
): BankComparison {
  const opened = opening && opening.date <= date ? opening.amount : 0;
  return { date, bankBalance: balance, bookBalance: standing.balance + opened, waiting: standing.waiting };
}

function gapOf({ bankBalance, bookBalance, waiting }: BankComparison): Money {
  return bankBalance - (bookBalance - waiting);
}

function dayBefore(rows: readonly { date: IsoDate; match?: { date: IsoDate } | null }[]): IsoDate {
  const first = rows.map(({ date, match }) => earlier(date, match?.date ?? date)).reduce(earlier, MAX_DATE);
  return later(MIN_DATE, addDays(first, -1));
}
