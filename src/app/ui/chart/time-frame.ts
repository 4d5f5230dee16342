import { addDays, addMonths, bookMonth, isIsoDate, type IsoDate } from '@contract/dates';

/** As it stands in a URL: the name of a preset, or two dates as in `2026-01-01_2026-03-31`. */
export type TimeFrame = string;

export interface DateRange {
  /** Null reaches back to the first transaction. */
  readonly from: IsoDate | null;
  readonly to: IsoDate;
}

export const PRESETS = [
  { frame: '1m', label: '1M', name: 'the last month', months: 1 },
  { frame: '3m', label: '3M', name: 'the last 3 months', months: 3 },
  { frame: '6m', label: '6M', name: 'the last 6 months', months: 6 },
  { frame: '1y', label: '1Y', name: 'the last year', months: 12 },
  { frame: 'all', label: 'All', name: 'all time', months: null },
] as const;

export function frameBetween(from: IsoDate, to: IsoDate): TimeFrame {
  return `${from}_${to}`;
}

/** Null for text that is no time frame. */
export function rangeOf(frame: TimeFrame, today: IsoDate): DateRange | null {
  const preset = PRESETS.find((candidate) => candidate.frame === frame);
  if (preset) return { from: preset.months === null ? null : addMonths(today, -preset.months), to: today };
  const [from = '', to = ''] = frame.split('_');
  return isIsoDate(from) && isIsoDate(to) && from <= to ? { from, to } : null;
}

/** This month so far, and the whole months before it that make up the count. */
export function latestMonths(count: number, today: IsoDate, startDay: number): DateRange {
  let { from } = bookMonth(today, startDay);
  for (let counted = 1; counted < count; counted += 1) ({ from } = bookMonth(addDays(from, -1), startDay));
  return { from, to: today };
}
