// What YNAB's formats have in common.
import { dateParts } from '../../../contract/dates.js';
import type { MovementState } from '../../../contract/entries.js';
import type { Interval } from '../../../contract/schedules.js';
import type { BookBuilder } from '../book-builder.js';
import { mirrorOf } from '../pair-transfers.js';
import type { SourceTransaction } from '../source-book.js';

export const CARD_GROUP = 'Credit Card Payments';
export const HIDDEN_GROUP = 'Hidden Categories';

const INTERVALS: Readonly<Record<string, Interval | null>> = {
  never: null,
  once: null,
  daily: { unit: 'day', count: 1 },
  weekly: { unit: 'week', count: 1 },
  everyotherweek: { unit: 'week', count: 2 },
  every4weeks: { unit: 'week', count: 4 },
  monthly: { unit: 'month', count: 1 },
  everyothermonth: { unit: 'month', count: 2 },
  every3months: { unit: 'month', count: 3 },
  every4months: { unit: 'month', count: 4 },
  twiceayear: { unit: 'month', count: 6 },
  yearly: { unit: 'year', count: 1 },
  everyotheryear: { unit: 'year', count: 2 },
};

/** YNAB enters a scheduled transaction by itself. `firstDay` is for "twice a month", whose days lie 15 apart. */
export function addYnabSchedule(
  book: BookBuilder,
  transaction: SourceTransaction | undefined,
  frequency: string,
  firstDay?: number,
): void {
  if (!transaction) return;
  const day = (((firstDay ?? dateParts(transaction.date).day) - 1) % 15) + 1;
  const name = transaction.payee || transaction.note;
  const key = frequency.toLowerCase();
  const listed = Object.hasOwn(INTERVALS, key) ? INTERVALS[key] : undefined;
  const every: Interval | null | undefined =
    key === 'twiceamonth' ? { unit: 'month', count: 1, days: [day, day + 15] } : listed;
  const parts = transaction.parts.map((part) => ({
    ...part,
    farSide: mirrorOf(part.transferTo === 'any' ? undefined : part.transferTo, part.amount, transaction.date),
  }));
  if (every === undefined) book.leaveOutSchedule(name);
  else book.addSchedule({ name, transaction: { ...transaction, parts }, every, automatic: true });
}

/** `Cleared`, `cleared` or `C`, and so on. */
export function ynabState(text: string): MovementState {
  if (/^r/i.test(text)) return 'reconciled';
  return /^c/i.test(text) ? 'cleared' : 'uncleared';
}

export function isStartingBalance(payee: string): boolean {
  return payee === 'Starting Balance';
}

/** YNAB 4 names a hidden category ``Group ` Name ` id``. */
export function unhidden(name: string, group: string): { name: string; group: string } {
  const [ownGroup = '', ownName] = name.split(' ` ');
  return ownName === undefined ? { name, group } : { name: ownName, group: ownGroup };
}
