// What every reader makes of another app's file. It is plain data, so that it can cross from a worker thread.
// Accounts and categories are named by their place in the book's lists.
import type { RealAccountKind } from '../../contract/accounts.js';
import type { SourceApp } from '../../contract/app-names.js';
import type { IsoDate } from '../../contract/dates.js';
import type { MovementState } from '../../contract/entries.js';
import type { GoalTerms } from '../../contract/goals.js';
import type { Message } from '../../contract/messages/formats.js';
import type { Money } from '../../contract/money.js';
import type { RuleTerms } from '../../contract/rules.js';
import type { Interval, WeekendRule } from '../../contract/schedules.js';
import type { DateOrder } from '../../contract/statement-terms.js';

export interface SourceAccount {
  readonly name: string;
  /** Tells it from another account of the same name, such as its parent in GnuCash. */
  readonly qualifier?: string;
  /** Absent if the file does not say. */
  kind?: RealAccountKind;
  /** Absent for the book's. */
  readonly currency?: string;
  readonly isClosed?: boolean;
  isOffBudget?: boolean;
  /** A balance that the file stores beside the transactions. */
  readonly statedBalance?: Money;
}

export interface SourceMonth {
  readonly assigned: Money;
  /** The balance at the month's end, if the file stores it. */
  readonly available?: Money;
  /** Whether a balance below zero goes on into the next month. Absent to keep the last setting. */
  readonly carriesDebt?: boolean;
}

export interface SourceCategory {
  readonly name: string;
  readonly group?: string;
  readonly isHidden?: boolean;
  /** Absent if the file does not say. */
  readonly isIncome?: boolean;
  readonly goal?: GoalTerms;
  /** For one of YNAB's payment categories, its card. */
  paysAccount?: number;
  /** By `YYYY-MM`. */
  readonly months: Record<string, SourceMonth>;
}

/** What the other account of a transfer sees of it. */
export interface FarSide {
  readonly account: number;
  readonly amount: Money;
  readonly date: IsoDate;
  readonly state: MovementState;
}

export interface SourcePart {
  /** Negative for money that leaves the transaction's account. */
  readonly amount: Money;
  readonly category?: number;
  readonly note?: string;
  /** Marks one side of a transfer, until `pairTransfers` has found the other. `any` is an account that is not named. */
  readonly transferTo?: number | 'any';
  farSide?: FarSide;
}

export interface SourceTransaction {
  readonly account: number;
  readonly date: IsoDate;
  readonly payee: string;
  note: string;
  readonly tags?: readonly string[];
  readonly state: MovementState;
  readonly isOpening?: boolean;
  parts: SourcePart[];
}

export interface SourceSchedule {
  readonly name: string;
  /** Dated when it is due next. */
  readonly transaction: SourceTransaction;
  readonly every: Interval | null;
  readonly end?: IsoDate;
  readonly weekend?: WeekendRule;
  readonly automatic?: boolean;
}

export interface SourceRule extends Partial<Pick<RuleTerms, 'direction' | 'minAmount' | 'maxAmount'>> {
  /** Must occur in the bank's text. Without it, the rule gives `payee` a default category. */
  readonly text?: string;
  readonly payee?: string;
  readonly category?: number;
}

/**
 * How the old app budgets. With `envelopes` a card is an account like any other. With `envelopesAndCards` it has a
 * payment category, as in YNAB.
 */
export type Budgeting = 'none' | 'envelopes' | 'envelopesAndCards';

export interface SourceBook {
  readonly app: SourceApp;
  readonly budgeting: Budgeting;
  readonly currency: string;
  /** Null where the dates can be read in one way only. */
  readonly dateOrder: DateOrder | null;
  readonly accounts: readonly SourceAccount[];
  readonly categories: readonly SourceCategory[];
  /** Earliest first, with each transfer once. */
  readonly transactions: SourceTransaction[];
  readonly schedules: readonly SourceSchedule[];
  readonly rules: readonly SourceRule[];
  readonly notes: readonly Message[];
  readonly leftOut: readonly Message[];
}

export interface BookOptions {
  /** The user's correction, which wins over what the file says. */
  readonly currency?: string;
  /** Counts unless the file names a currency. */
  readonly assumedCurrency?: string;
  /** Counts if the file gives no sign of a currency at all. */
  readonly defaultCurrency: string;
  readonly dateOrder?: DateOrder;
}
