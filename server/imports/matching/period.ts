import { addDays, earlier, type IsoDate, later } from '../../contract/dates.js';
import { MAX_DATE, MIN_DATE } from '../../contract/limits.js';
import { type Dated, MATCH_WINDOW_DAYS } from './pairing.js';

export interface Period {
  readonly from: IsoDate;
  readonly to: IsoDate;
}

export function periodOf(rows: readonly Dated[]): Period {
  const dates = rows.map(({ date }) => date);
  return { from: dates.reduce(earlier, MAX_DATE), to: dates.reduce(later, MIN_DATE) };
}

/** The period with the days around it in which a match may lie. */
export function widened({ from, to }: Period): Period {
  return {
    from: later(MIN_DATE, addDays(from, -MATCH_WINDOW_DAYS)),
    to: earlier(MAX_DATE, addDays(to, MATCH_WINDOW_DAYS)),
  };
}
