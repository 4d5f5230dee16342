import type { LeftOutKind } from '../reading.js';
import type { DateParser } from '../values/dates.js';
import { FAILED, PENDING, TURNOVER } from './cell-words.js';
import type { GridRow } from './grid.js';
import type { Layout } from './layout.js';

const PENDING_PREFIX = /^(?:pending(?: ?[-:]|$)|prel(?:iminär)?\.? kortköp|reservation kortköp)/i;

const MAX_TURNOVER_LENGTH = 24;

function isTurnover(text: string): boolean {
  return text.length <= MAX_TURNOVER_LENGTH && !/\d/.test(text) && TURNOVER.has(text);
}

/** Returns a test that says why a row is no booked movement, such as 'pending', or null for a booked row. */
export function unbookedTest(layout: Layout, dates: DateParser): (row: GridRow) => LeftOutKind | null {
  const kindsByStatus = new Map<string, LeftOutKind | null>();
  const kindOf = (status: string): LeftOutKind | null => {
    if (!kindsByStatus.has(status)) {
      kindsByStatus.set(status, PENDING.has(status) ? 'pending' : FAILED.has(status) ? 'cancelled' : null);
    }
    return kindsByStatus.get(status) ?? null;
  };
  return (row) => {
    const byStatus = layout.texts(row, 'status').map(kindOf).find(Boolean);
    if (byStatus) return byStatus;
    if (isTurnover(layout.text(row, 'description'))) return 'total';
    const dateText = layout.text(row, 'date');
    if (dateText !== '' && !/\d/.test(dateText))
      return (
        kindOf(dateText) ?? (layout.has('balance') && layout.text(row, 'balance') === '' ? 'pending' : null)
      );
    if (layout.text(row, 'balance') !== '') return null;
    const awaitsBooking = dateText === '' && row.cells.some((cell) => dates.parse(cell));
    const isCalledPending =
      (dateText === '' || layout.has('balance')) && row.cells.some((cell) => PENDING.has(cell));
    return awaitsBooking || isCalledPending || PENDING_PREFIX.test(layout.text(row, 'description'))
      ? 'pending'
      : null;
  };
}
