// What a book from another app becomes in cash. It is plain data, so that it can cross from a worker thread.
// As in `SourceBook`, accounts and pots are named by their place in these lists.
import type { RealAccountKind } from '../../../contract/accounts.js';
import type { SourceApp } from '../../../contract/app-names.js';
import type { IsoDate } from '../../../contract/dates.js';
import type { GoalTerms } from '../../../contract/goals.js';
import type { Money } from '../../../contract/money.js';
import type {
  Budgeting,
  SourceRule,
  SourceSchedule,
  SourceTransaction,
} from '../../../formats/books/source-book.js';
import type { Side } from '../../../ledger/ledger.js';

export interface PlannedAccount {
  readonly name: string;
  readonly oldName: string;
  readonly kind: RealAccountKind;
  readonly currency: string;
  readonly isClosed: boolean;
  /** Set for a closed account once it is known to end empty. */
  readonly isArchived?: boolean;
  readonly transactionCount: number;
  /** The month of its last transaction, as `YYYY-MM`. */
  readonly lastMonth: string;
  readonly oldBalance: Money;
  readonly needsBalance: boolean;
  /** For a card, the pot that holds what is set aside for its bill beyond the other pots' purchases. */
  readonly billPot?: number;
  /** For a card, what YNAB's payment category holds at the end of each month. */
  readonly paymentBalances?: Readonly<Record<string, Money>>;
}

/** What a pot gets from the free money in one month. */
export interface PotMonth {
  /** Takes last month's overspending back to zero. */
  readonly reset: Money;
  readonly assigned: Money;
  /** Leads to the balance that the file states. */
  readonly adjustment: Money;
}

export interface PlannedPot {
  readonly name: string;
  readonly oldName: string;
  readonly potGroup: string | null;
  readonly currency: string;
  readonly isHidden: boolean;
  /** Set for a hidden pot once it is known to end empty. */
  readonly isArchived?: boolean;
  readonly goal?: GoalTerms;
  readonly months: Readonly<Record<string, PotMonth>>;
  /** At the end of this month. Null if the old app keeps no balance for it. */
  readonly oldBalance: Money | null;
}

export interface MovePlan {
  readonly app: SourceApp;
  readonly budgeting: Budgeting;
  readonly currency: string;
  readonly today: IsoDate;
  readonly accounts: readonly PlannedAccount[];
  readonly pots: readonly PlannedPot[];
  /** A part's `category` is the place of its pot, and tags stand in the notes. */
  readonly transactions: SourceTransaction[];
  readonly schedules: readonly SourceSchedule[];
  readonly rules: readonly SourceRule[];
}

/** The ids that the plan's accounts and pots have been given. */
export interface PlanIds {
  readonly sides: readonly Side[];
  readonly pots: readonly number[];
}

/** For a place that the plan itself has given, and which therefore exists. */
export function itemAt<Item>(items: readonly Item[], place: number): Item {
  const item = items[place];
  if (item === undefined) throw new RangeError(`The plan has no item at ${place}.`);
  return item;
}

export function monthOfDate(date: IsoDate): string {
  return date.slice(0, 7);
}
