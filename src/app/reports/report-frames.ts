// A graph of balances can start on any day. A report compares months, so its frames are whole months.
import { addDays, bookMonth, dateParts, type IsoDate, toIsoDate } from '@contract/dates';
import { type DateRange, latestMonths, rangeOf, type TimeFrame } from '../ui/chart/time-frame';

const DEFAULT_FRAME = '1y';

interface ReportFrame {
  readonly frame: TimeFrame;
  readonly label: string;
  range(today: IsoDate, startDay: number): DateRange;
}

export const REPORT_FRAMES: readonly ReportFrame[] = [
  { frame: 'this-month', label: 'This month', range: latest(1) },
  {
    frame: 'last-month',
    label: 'Last month',
    range: (today, startDay) => bookMonth(addDays(bookMonth(today, startDay).from, -1), startDay),
  },
  { frame: '3m', label: '3 months', range: latest(3) },
  { frame: '6m', label: '6 months', range: latest(6) },
  { frame: '1y', label: '12 months', range: latest(12) },
  { frame: 'this-year', label: 'This year', range: (today) => ({ ...yearAway(today, 0), to: today }) },
  { frame: 'last-year', label: 'Last year', range: (today) => yearAway(today, -1) },
  { frame: 'all', label: 'All time', range: (today) => ({ from: null, to: today }) },
];

/** Text that is no time frame gives the default. */
export function readFrame(
  frame: TimeFrame | undefined,
  today: IsoDate,
  startDay: number,
): DateRange & { frame: TimeFrame } {
  const named = REPORT_FRAMES.find((candidate) => candidate.frame === frame);
  const range = named ? named.range(today, startDay) : typeof frame === 'string' && rangeOf(frame, today);
  return frame && range ? { frame, ...range } : readFrame(DEFAULT_FRAME, today, startDay);
}

function latest(monthCount: number): ReportFrame['range'] {
  return (today, startDay) => latestMonths(monthCount, today, startDay);
}

function yearAway(date: IsoDate, count: number): DateRange {
  const year = dateParts(date).year + count;
  return { from: toIsoDate(year, 1, 1), to: toIsoDate(year, 12, 31) };
}
