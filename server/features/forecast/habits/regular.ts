import { addDays, daysBetween, later } from '../../../contract/dates.js';
import { groupBy } from '../../../contract/lists.js';
import { scheduledDates } from '../../../contract/recurrence.js';
import { median } from '../../../contract/statistics.js';
import { findRepeat, type Repeat, seriesKey } from '../../schedules/index.js';
import type { ForecastInput } from '../forecast-input.js';
import type { PastFlow } from './history.js';
import type { ScheduleCover } from './schedule-cover.js';

/** A series is regular if at least this share of its payments has kept to one interval. */
const MIN_REGULAR_SHARE = 0.75;
/** A regular payment that is this late has stopped, like the salary of a job that was left. */
const STOPPED_DAYS = 35;

/**
 * Splits the flows. A series that keeps to an interval gives its future payments, each with its date, as
 * `repeats`. Flows that keep to no interval are returned as `others`.
 */
export function findRegular(
  flows: readonly PastFlow[],
  { today, to }: ForecastInput,
  cover: ScheduleCover,
): { repeats: PastFlow[]; others: PastFlow[] } {
  const repeats: PastFlow[] = [];
  const others: PastFlow[] = [];
  for (const series of groupBy(flows, (flow) => seriesKey(flow, flow)).values()) {
    const [latest] = series;
    if (series.length === 1) {
      others.push(latest);
      continue;
    }
    const isRegular = (repeat: Repeat | undefined): repeat is Repeat =>
      repeat !== undefined && repeat.entryCount >= series.length * MIN_REGULAR_SHARE;
    const running = findRepeat(series, today);
    if (isRegular(running)) {
      const amount = median(series.slice(0, 3).map((flow) => flow.amount));
      for (const date of scheduledDates({ ...running, end: to }))
        if (!cover.isScheduledOnce({ ...latest, amount, date }))
          repeats.push({ ...latest, amount, date: later(date, addDays(today, 1)) });
      continue;
    }
    const former = findRepeat(series, latest.date);
    if (!isRegular(former) || daysBetween(former.start, today) < STOPPED_DAYS) others.push(...series);
  }
  return { repeats, others };
}
