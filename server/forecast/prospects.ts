import type { IsoDate } from '../contract/dates.js';
import type { Goal } from '../contract/goals.js';
import type { Posting } from '../contract/transactions.js';
import type { LedgerRows } from '../database/read-ledger.js';
import type { PendingOccurrence } from '../schedules/timetable.js';
import type { CardFacts } from './card-bills.js';
import type { Habits } from './habits/habits.js';

/** What is known of the days ahead. */
export interface Prospects {
  /** With the holdings as they are today, without what the log has for later days. */
  readonly ledger: LedgerRows;
  readonly today: IsoDate;
  readonly to: IsoDate;
  /** What the log has for the days after today. */
  readonly recorded: readonly Happening[];
  /** The open occurrences, earliest first. */
  readonly occurrences: readonly PendingOccurrence[];
  /** The cards that no recurring transfer pays. */
  readonly cards: readonly CardFacts[];
}

/** What is only likely: the funding that goals call for, and what the household usually does. */
export interface Likelihoods {
  readonly habits: Habits;
  readonly goals: readonly Goal[];
  readonly monthStartDay: number;
}

/** Something that a day will bring. */
export interface Happening {
  readonly kind: 'recorded' | 'scheduled' | 'cardPayment' | 'funding' | 'usual';
  readonly date: IsoDate;
  readonly postings: readonly Posting[];
  /** Whether it is an income, and no refund. */
  readonly isIncome?: boolean;
  readonly occurrence?: PendingOccurrence;
  readonly cardId?: number;
}
