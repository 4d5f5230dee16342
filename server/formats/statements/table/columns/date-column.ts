import { msg } from '../../../../contract/message.js';
import type { DateParser } from '../../values/dates.js';
import { highest } from '../grid.js';
import { type ColumnGuess, type FileColumn, nameOf, settled } from './columns.js';
import { BOOKING_DATE, DATE, UNRELATED_DATE, VALUE_DATE } from './heading-words.js';

const UNNAMED = 2;

/** Picks the booking date, since the bank's balance changes on that day. */
export function chooseDateColumn(
  columns: readonly FileColumn[],
  balance: FileColumn | undefined,
  dates: DateParser,
): ColumnGuess | null {
  const candidates = columns.filter(({ kind }) => kind === 'date');
  // A row that is not booked yet has neither a booking date nor a balance.
  const lacksWithBalance = ({ cells, filled }: FileColumn): boolean =>
    filled.length < cells.length && cells.every((cell, at) => (cell === '') === (balance?.cells[at] === ''));
  const best = highest(candidates, (column) => rankOf(column) + Number(lacksWithBalance(column)) / 2);
  if (!best) return null;
  if (rankOf(best) !== UNNAMED) return settled([[best, 'date']]);

  const dayAt = ({ cells }: FileColumn, at: number): string | undefined => {
    const date = dates.parse(cells[at]);
    return date?.dmy ?? date?.mdy ?? undefined;
  };
  const rivals = candidates.filter(
    (other) => rankOf(other) === UNNAMED && best.cells.some((_, at) => dayAt(other, at) !== dayAt(best, at)),
  );
  return {
    why: rivals.length > 0 ? msg('file.whichDateColumn') : undefined,
    choices: [best, ...rivals].map((column) => ({
      label: msg('file.datesFrom', { column: nameOf(column) }),
      assignment: [[column, 'date']],
    })),
  };
}

function rankOf({ heading, cells, filled }: FileColumn): number {
  if (BOOKING_DATE.occursIn(heading)) return 5;
  if (UNRELATED_DATE.occursIn(heading) || filled.length < cells.length / 3) return 0;
  if (VALUE_DATE.occursIn(heading)) return 1;
  if (DATE.has(heading)) return 4;
  return DATE.occursIn(heading) ? 3 : UNNAMED;
}
