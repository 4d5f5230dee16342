// Schedules and rules: what the old app would have done next.
import { addDays, dateParts, type IsoDate, later } from '../../../contract/dates.js';
import { MAX_PAYEE_LENGTH } from '../../../contract/limits.js';
import { scheduledDates } from '../../../contract/recurrence.js';
import { foldText } from '../../../contract/text.js';
import type { SourceRule, SourceSchedule } from '../../../formats/books/source-book.js';
import { tidyText } from '../../../formats/statements/tidy-row.js';

/** A bill that is overdue for longer than this was more likely left behind in the old app than left unpaid. */
const MAX_OVERDUE_DAYS = 14;
const MAX_RULE_TEXT_LENGTH = 200;

/** The schedule from its next date on. Undefined if it has none. */
export function upcoming(schedule: SourceSchedule, today: IsoDate): SourceSchedule | undefined {
  const { transaction, end = null, automatic } = schedule;
  // Without its day, a schedule for the 31st that goes on from 30 April would stay on the 30th.
  const isPlainMonthly = schedule.every?.unit === 'month' && Object.keys(schedule.every).length === 2;
  const every = isPlainMonthly ? { ...schedule.every, day: dateParts(transaction.date).day } : schedule.every;
  // An automatic schedule would record its past dates at once, and so change the balances.
  const from = automatic ? addDays(today, 1) : addDays(today, -MAX_OVERDUE_DAYS);
  const [date] = scheduledDates({ start: transaction.date, every, end }, later(from, transaction.date));
  return date === undefined ? undefined : { ...schedule, every, transaction: { ...transaction, date } };
}

/** The rule with tidy texts and its pot. Undefined if nothing is left for it to do. */
export function plannedRule(rule: SourceRule, pot: number | undefined): SourceRule | undefined {
  const payee = tidyText(rule.payee ?? '', MAX_PAYEE_LENGTH).trim() || undefined;
  const text = rule.text === undefined ? undefined : tidyText(rule.text, MAX_RULE_TEXT_LENGTH).trim();
  const isWhole =
    text === undefined
      ? foldText(payee ?? '') !== '' && pot !== undefined
      : foldText(text) !== '' && (payee ?? pot) !== undefined;
  return isWhole ? { ...rule, text, payee, category: pot } : undefined;
}
