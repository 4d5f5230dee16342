import { addDays, daysBetween, earlier, type IsoDate, later } from '../../../contract/dates.js';
import { MAX_DATE, MIN_DATE } from '../../../contract/limits.js';
import type { Period } from '../../../contract/reports.js';
import { type Dated, MATCH_WINDOW_DAYS } from './pairing.js';

const MAX_GAP_DAYS = 31;

export function periodOf(rows: readonly Pick<Dated, 'date'>[]): Period {
  const dates = rows.map(({ date }) => date);
  return { from: dates.reduce(earlier, MAX_DATE), to: dates.reduce(later, MIN_DATE) };
}

/** The period with the days around it in which a match may lie. */
export function widened({ from, to }: Period, days = MATCH_WINDOW_DAYS): Period {
  return { from: later(MIN_DATE, addDays(from, -days)), to: earlier(MAX_DATE, addDays(to, days)) };
}

export function isWithin({ from, to }: Period, { date }: Pick<Dated, 'date'>): boolean {
  return date >= from && date <= to;
}

/**
 * The periods around the rows in which a match may lie. Long gaps are left out, so that one stray old row
 * does not load all the years since.
 */
export function stretchesAround(rows: readonly (Dated & { purchasedOn?: IsoDate })[]): Period[] {
  const stretches: Period[] = [];
  for (const date of [
    ...new Set(rows.flatMap(({ date, purchasedOn = date }) => [date, purchasedOn])),
  ].sort()) {
    const last = stretches.at(-1);
    const goesOn = last && daysBetween(last.to, date) <= MAX_GAP_DAYS;
    if (goesOn) stretches.pop();
    stretches.push({ from: goesOn ? last.from : date, to: date });
  }
  return stretches.map((stretch) => widened(stretch));
}
