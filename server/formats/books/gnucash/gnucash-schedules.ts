import { addDays, dateParts, type IsoDate, weekday } from '../../../contract/dates.js';
import { MAX_WEEKEND_SHIFT_DAYS, nthDate, scheduledDates } from '../../../contract/recurrence.js';
import type { Interval, WeekendRule } from '../../../contract/schedules.js';
import { quote } from '../../statements/reading.js';
import { checkedDate } from '../faults.js';
import type { SourceSchedule } from '../source-book.js';
import type { GncRecurrence, GncSchedule } from './gnucash-data.js';

const WEEKEND_RULES: Readonly<Record<string, WeekendRule>> = { back: 'before', forward: 'after' };

/** When a schedule is due next, and how it goes on. Undefined if it has ended, or cash has no such interval. */
export function gncTiming(
  schedule: GncSchedule,
): { date: IsoDate; recurrence: Pick<SourceSchedule, 'every' | 'end' | 'weekend'> } | undefined {
  const [first] = schedule.recurrences;
  if (!first || !schedule.isEnabled || schedule.timesLeft === 0) return undefined;
  const dayOf = (text: string): IsoDate => checkedDate(text, quote(schedule.name));
  const start = dayOf(first.start);
  const every = intervalOf(schedule.recurrences.map((each) => ({ ...each, start: dayOf(each.start) })));
  if (every === undefined) return undefined;

  const weekend = WEEKEND_RULES[first.weekend] ?? 'keep';
  // The last date may have been moved back from a weekend.
  const from =
    schedule.last === ''
      ? start
      : addDays(dayOf(schedule.last), 1 + (weekend === 'before' ? MAX_WEEKEND_SHIFT_DAYS : 0));
  const stated = schedule.end === '' ? null : dayOf(schedule.end);
  const [date] = scheduledDates({ start, every, end: stated }, from);
  if (date === undefined) return undefined;
  const end =
    schedule.timesLeft === null ? stated : nthDate({ start: date, every, end: stated }, schedule.timesLeft);
  return { date, recurrence: { every, end: end ?? undefined, weekend } };
}

function intervalOf([first, second, third]: readonly GncRecurrence[]): Interval | null | undefined {
  if (first?.period === 'once') return null;
  if (!first || third || !Number.isInteger(first.count) || first.count < 1 || first.count > 999)
    return undefined;
  const { period, count, start } = first;
  const dayOf = (each: GncRecurrence): number =>
    each.period === 'end of month' ? 31 : dateParts(each.start).day;
  const isMonthly = (each: GncRecurrence): boolean => /^(?:end of )?month$/.test(each.period);
  if (second)
    return isMonthly(first) && isMonthly(second)
      ? { unit: 'month', count, days: [dayOf(first), dayOf(second)].sort((a, b) => a - b) }
      : undefined;
  if (isMonthly(first)) return { unit: 'month', count, day: dayOf(first) };
  if (period === 'day' || period === 'week' || period === 'year') return { unit: period, count };
  const nth =
    period === 'nth weekday' ? ([1, 2, 3, 4] as const)[Math.floor((dayOf(first) - 1) / 7)] : undefined;
  return period.endsWith(' weekday')
    ? { unit: 'month', count, weekday: weekday(start), nth: nth ?? -1 }
    : undefined;
}
