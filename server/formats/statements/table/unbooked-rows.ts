import type { LeftOutKind } from '../reading.js';
import type { DateParser } from '../values/dates.js';
import { BOOKED, FAILED, PENDING, TURNOVER } from './cell-words.js';
import type { GridRow } from './grid.js';
import type { Layout } from './layout.js';

const PENDING_TEXT =
  /^(?:pending(?: ?[-:]|$)|prel(?:iminär)?\.? kortköp|reservation kortköp)|(?:reservert transaksjon|\((?:pending|vorgemerkt|reserverat|reservert)\))$/i;
const MAX_STATUS_WORDS = 3;

const MAX_TURNOVER_LENGTH = 24;

function isTurnover(text: string): boolean {
  return text.length <= MAX_TURNOVER_LENGTH && !/\d/.test(text) && TURNOVER.has(text);
}

/** A status may name its subject too, as in "Card declined". */
function kindOfStatus(status: string): LeftOutKind | null {
  const words = status.split(/[\s_]+/);
  const isPlain =
    words.length <= MAX_STATUS_WORDS &&
    !words.some((word) => BOOKED.has(word) || /^(?:not?|non|nicht)$/i.test(word));
  const texts = isPlain ? [status, ...words] : [status];
  if (texts.some((text) => FAILED.has(text))) return 'cancelled';
  // A word such as "hold" means the opposite in "Hold released", so only a last word counts.
  return PENDING.has(status) || PENDING.has(texts.at(-1) ?? '') ? 'pending' : null;
}

/** Returns a test that says why a row is no booked movement, such as 'pending', or null for a booked row. */
export function unbookedTest(layout: Layout, dates: DateParser): (row: GridRow) => LeftOutKind | null {
  const kindsByStatus = new Map<string, LeftOutKind | null>();
  const kindOf = (status: string): LeftOutKind | null => {
    if (!kindsByStatus.has(status)) kindsByStatus.set(status, kindOfStatus(status));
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
    return awaitsBooking || isCalledPending || PENDING_TEXT.test(layout.text(row, 'description'))
      ? 'pending'
      : null;
  };
}
