// A graph of balances can start on any day. A report compares months, so its frames are made of whole ones.
import { addDays, bookMonth, dateParts, type IsoDate, toIsoDate } from '@contract/dates';
import { type DateRange, rangeOf, type TimeFrame } from '../ui/chart/time-frame';

const DEFAULT_FRAME = '1y';

interface ReportFrame {
  readonly frame: TimeFrame;
  readonly label: string;
  range(today: IsoDate, startDay: number): DateRange;
}

export const REPORT_FRAMES: readonly ReportFrame[] = [
  { frame: 'this-month', label: 'This month', range: latestMonths(1) },
  {
    frame: 'last-month',
    label: 'Last month',
    range: (today, startDay) => monthBefore(bookMonth(today, startDay).from, startDay),
  },
  { frame: '3m', label: '3 months', range: latestMonths(3) },
  { frame: '6m', label: '6 months', range: latestMonths(6) },
  { frame: '1y', label: '12 months', range: latestMonths(12) },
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

function latestMonths(count: number): ReportFrame['range'] {
  return (today, startDay) => {
    let { from } = bookMonth(today, startDay);
    for (let counted = 1; counted < count; counted += 1) ({ from } = monthBefore(from, startDay));
    return { from, to: today };
  };
}

function monthBefore(start: IsoDate, startDay: number): { from: IsoDate; to: IsoDate } {
  return bookMonth(addDays(start, -1), startDay);
}

function yearAway(date: IsoDate, count: number): DateRange {
  const year = dateParts(date).year + count;
  return { from: toIsoDate(year, 1, 1), to: toIsoDate(year, 12, 31) };
}
