import { addDays, addMonths, dateParts, daysBetween, type IsoDate, weekday } from '../../contract/dates.js';
import type { Money } from '../../contract/money.js';
import { afterIntervals } from '../../contract/recurrence.js';
import type { Interval } from '../../contract/schedules.js';

export interface DatedAmount {
  readonly date: IsoDate;
  readonly amount: Money;
}

export interface Repeat {
  readonly every: Interval;
  /** When the next one is to be expected. */
  readonly start: IsoDate;
  readonly entryCount: number;
}

/** A bank books a few days early or late around weekends and holidays. */
const RHYTHMS: readonly { every: Interval; slackDays: number; minCount: number }[] = [
  { every: { unit: 'week', count: 1 }, slackDays: 1, minCount: 4 },
  { every: { unit: 'week', count: 2 }, slackDays: 1, minCount: 3 },
  { every: { unit: 'month', count: 1 }, slackDays: 4, minCount: 3 },
  { every: { unit: 'week', count: 4 }, slackDays: 1, minCount: 3 },
  { every: { unit: 'month', count: 2 }, slackDays: 4, minCount: 3 },
  { every: { unit: 'month', count: 3 }, slackDays: 4, minCount: 3 },
  { every: { unit: 'month', count: 6 }, slackDays: 4, minCount: 3 },
  { every: { unit: 'year', count: 1 }, slackDays: 4, minCount: 2 },
];

/** A bill may rise a little from one time to the next, while shopping varies more. */
const AMOUNT_SLACK = 0.1;

/** Many things happen about once a year, so they are worth a mention only when their time draws near. */
const LOOK_AHEAD_MONTHS = 2;

/** The interval that like payments, newest first, have kept to the longest, if they are still going on. */
export function findRepeat(payments: readonly DatedAmount[], today: IsoDate): Repeat | undefined {
  const repeats = RHYTHMS.flatMap(({ every, slackDays, minCount }) => {
    const run = latestRun(payments, every, slackDays);
    const next = run.length >= minCount ? expectNext(run, every) : undefined;
    return next &&
      next.start >= addDays(today, -slackDays) &&
      next.start <= addMonths(today, LOOK_AHEAD_MONTHS)
      ? [{ ...next, entryCount: run.length }]
      : [];
  });
  return repeats.sort((a, b) => b.entryCount - a.entryCount)[0];
}

function latestRun(payments: readonly DatedAmount[], every: Interval, slackDays: number): IsoDate[] {
  const [latest = { date: '', amount: 0 }] = payments;
  const end = payments.findIndex(({ date, amount }, index) => {
    const following = payments[index - 1]?.amount ?? amount;
    if (index === 0) return false;
    if (Math.abs(amount - following) > following * AMOUNT_SLACK) return true;
    return Math.abs(daysBetween(date, afterIntervals(latest.date, every, -index))) > slackDays;
  });
  return payments.slice(0, end < 0 ? undefined : end).map(({ date }) => date);
}

/** The latest may have been booked off its day, so the next goes by the day that most of them had. */
function expectNext(run: readonly IsoDate[], every: Interval): Omit<Repeat, 'entryCount'> {
  const dayOf = (date: IsoDate): number => (every.unit === 'week' ? weekday(date) : dateParts(date).day);
  const votes = (date: IsoDate): number => run.filter((other) => dayOf(other) === dayOf(date)).length;
  const usual = run.reduce((best, date) => (votes(date) > votes(best) ? date : best));
  const start = afterIntervals(usual, every, run.indexOf(usual) + 1);
  return { start, every: dayOf(start) === dayOf(usual) ? every : { ...every, day: dayOf(usual) } };
}
