import { addDays, dateParts, type IsoDate, later } from '@contract/dates';
import type { NewEntry } from '@contract/entries';
import { scheduledDates } from '@contract/recurrence';
import type { Interval, Schedule, SchedulePatch } from '@contract/schedules';
import type { EntryPrefill } from '../../book/book-actions';
import { patternOf } from './day-patterns';

export type Timing = Pick<Schedule, 'start' | 'every' | 'end' | 'weekend' | 'automatic'>;

/** What the form opens with. It has an id where it edits a stored schedule. */
export interface ScheduleDraft
  extends Pick<Timing, 'start' | 'every'>, Partial<Omit<Timing, 'start' | 'every'>> {
  readonly id?: number;
  readonly version?: number;
  readonly transaction: EntryPrefill;
}

/** The same dates from a later one on. Where that is a short month's last day, the interval keeps the true day. */
function continuedFrom(
  date: IsoDate,
  start: IsoDate,
  every: Interval | null,
): Pick<Timing, 'start' | 'every'> {
  if (!every || every.unit === 'day' || every.unit === 'week' || patternOf(every) !== 'date')
    return { start: date, every };
  const { unit, count, day = dateParts(start).day } = every;
  return { start: date, every: { unit, count, ...(day > dateParts(date).day && { day }) } };
}

/** People think of the next date, and not of the first one long ago. */
export function draftOfSchedule({ next, ...schedule }: Schedule): ScheduleDraft {
  return {
    ...schedule,
    ...continuedFrom(next?.scheduledOn ?? schedule.start, schedule.start, schedule.every),
  };
}

/** Monthly, from the first such day that is still to come. */
export function draftOfEntry({ date, ...transaction }: NewEntry, today: IsoDate): ScheduleDraft {
  const every: Interval = { unit: 'month', count: 1 };
  const [next = today] = scheduledDates({ start: date, every, end: null }, later(today, addDays(date, 1)));
  return { transaction, ...continuedFrom(next, date, every) };
}

/** Leaves the dates out unless they were changed, so that what was skipped or recorded keeps its place. */
export function timingPatch(draft: ScheduleDraft, { start, every, ...others }: Timing): SchedulePatch {
  const keepsInterval = (['unit', 'count', 'day', 'days', 'weekday', 'nth'] as const).every(
    (name) => String(every?.[name]) === String(draft.every?.[name]),
  );
  return keepsInterval && start === draft.start ? others : { start, every, ...others };
}
