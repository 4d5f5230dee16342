import { z } from 'zod';
import { addDays, dateParts, isIsoDate, type IsoDate, later } from '../../../contract/dates.js';
import {
  avoidWeekend,
  MAX_WEEKEND_SHIFT_DAYS,
  nthDate,
  scheduledDates,
} from '../../../contract/recurrence.js';
import type { Interval } from '../../../contract/schedules.js';
import { checkedDate } from '../faults.js';
import { flagOrFalse, listOrEmpty, textOrEmpty } from '../loose-fields.js';
import { mirrorOf } from '../pair-transfers.js';
import type { SourceSchedule } from '../source-book.js';
import type { ActualData, ActualRow } from './actual-tables.js';
import { type Clause, valueFor } from './clauses.js';

const UNITS = { daily: 'day', weekly: 'week', monthly: 'month', yearly: 'year' } as const;
const WEEKDAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];
const LAST = -1;

const dateSchema = z.string().refine(isIsoDate);
const recurrenceSchema = z.object({
  start: dateSchema,
  frequency: z.enum(['daily', 'weekly', 'monthly', 'yearly']),
  interval: z.coerce.number().int().min(1).max(999).default(1),
  patterns: listOrEmpty(z.object({ type: z.string(), value: z.int() })),
  skipWeekend: flagOrFalse,
  weekendSolveMode: z.enum(['before', 'after']).default('after'),
  endMode: textOrEmpty,
  endDate: dateSchema.nullish(),
  endOccurrences: z.coerce.number().nullish(),
});
type Terms = z.output<typeof recurrenceSchema>;

/** A range is taken at its middle, as Actual does when it records the transaction. */
const amountSchema = z.union([
  z.number(),
  z.object({ num1: z.number(), num2: z.number() }).transform(({ num1, num2 }) => (num1 + num2) / 2),
]);

interface ScheduleRule {
  readonly schedule: ActualRow<'schedules'>;
  readonly next: ActualRow<'schedules_next_date'> | undefined;
  readonly conditions: readonly Clause[];
  readonly actions: readonly Clause[];
}

export function addActualSchedule(
  { schedule, next, conditions, actions }: ScheduleRule,
  data: ActualData,
): void {
  const { book } = data;
  const payee = data.payee(String(valueFor('description', conditions)));
  const name = schedule.name || payee.name;
  const account = book.accounts.placeOf(String(valueFor('acct', conditions)));
  const stated = amountSchema.safeParse(valueFor('amount', conditions)).data;
  const timing = timingOf(valueFor('date', conditions), next);
  if (account === undefined || stated === undefined || !timing) {
    book.leaveOutSchedule(name);
    return;
  }

  const { date, ...recurrence } = timing;
  const amount = data.money(stated);
  // Without an action of its own, a schedule gets its category from the payee's rules. Its last payment shows which.
  const last = book.transactions.findLast(
    (other) => other.payee === payee.name && other.account === account && other.parts.length === 1,
  );
  const category = data.category(String(valueFor('category', actions))) ?? last?.parts[0]?.category;
  const parts = [{ amount, category, farSide: mirrorOf(payee.account, amount, date) }];
  book.addSchedule({
    name,
    transaction: { account, date, payee: payee.name, note: schedule.name, state: 'uncleared', parts },
    automatic: schedule.posts_transaction,
    ...recurrence,
  });
}

function timingOf(
  value: unknown,
  next: ScheduleRule['next'],
): (Pick<SourceSchedule, 'every' | 'end' | 'weekend'> & { date: IsoDate }) | undefined {
  if (typeof value === 'string') return isIsoDate(value) ? { date: value, every: null } : undefined;
  const terms = recurrenceSchema.safeParse(value).data;
  const every = terms && intervalOf(terms);
  if (!terms || !every) return undefined;

  const end = endOf(terms, every);
  const weekend = terms.skipWeekend ? terms.weekendSolveMode : 'keep';
  const stored =
    next?.local_next_date_ts === next?.base_next_date_ts ? next?.local_next_date : next?.base_next_date;
  const due = stored ? checkedDate(String(stored), 'schedules') : terms.start;
  // The stored date has been moved off the weekend already.
  for (const date of scheduledDates(
    { start: terms.start, every, end: end ?? null },
    addDays(due, -MAX_WEEKEND_SHIFT_DAYS),
  ))
    if (later(date, avoidWeekend(date, weekend)) >= due) return { date, every, end, weekend };
  return undefined;
}

function intervalOf({ start, frequency, interval: count, patterns }: Terms): Interval | undefined {
  const plain = { unit: UNITS[frequency], count };
  const [first, second, third] = frequency === 'monthly' ? patterns : [];
  if (!first) return frequency === 'monthly' ? { ...plain, day: dateParts(start).day } : plain;
  const days = patterns
    .map(({ type, value }) => (type === 'day' && value === LAST ? 31 : value))
    .sort((a, b) => a - b);
  if (third || days.some((day) => day > 31 || (day < 1 && first.type === 'day'))) return undefined;
  if (second) return first.type === 'day' && second.type === 'day' ? { ...plain, days } : undefined;
  if (first.type === 'day') return { ...plain, day: days[0] };
  const nth = ([1, 2, 3, 4, LAST] as const).find((each) => each === first.value);
  return nth && WEEKDAYS.includes(first.type)
    ? { ...plain, weekday: WEEKDAYS.indexOf(first.type) + 1, nth }
    : undefined;
}

function endOf({ start, endMode, endDate, endOccurrences }: Terms, every: Interval): IsoDate | undefined {
  if (endMode === 'on_date') return endDate ?? undefined;
  return endMode === 'after_n_occurrences'
    ? nthDate({ start, every, end: null }, endOccurrences ?? 1)
    : undefined;
}
