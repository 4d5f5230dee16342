import { daysBetween } from '../../../../contract/dates.js';
import { msg } from '../../../../contract/message.js';
import { DATE_ORDERS } from '../../../../contract/statement-terms.js';
import type { DateParser } from '../../values/dates.js';
import { highest } from '../grid.js';
import { type ColumnGuess, type FileColumn, nameOf, settled } from './columns.js';
import { BOOKING_DATE, DATE, PURCHASE_DATE, UNRELATED_DATE, VALUE_DATE } from './heading-words.js';

const UNNAMED = 2;
const BOOKING = 5;
const MAX_DAYS_TO_BOOK = 40;

/** Picks the booking date, since the bank's balance changes on that day, and beside it the day of purchase. */
export function chooseDateColumn(
  columns: readonly FileColumn[],
  balance: FileColumn | undefined,
  dates: DateParser,
): ColumnGuess | null {
  const candidates = columns.filter(({ kind }) => kind === 'date');
  // A row that is not booked yet has neither a booking date nor a balance.
  const lacksWithBalance = ({ cells, filled }: FileColumn): boolean =>
    filled.length < cells.length && cells.every((cell, at) => (cell === '') === (balance?.cells[at] === ''));
  const named = highest(candidates, (column) => rankOf(column) + Number(lacksWithBalance(column)) / 2);
  if (!named) return null;

  // In any language, a bank books a purchase on its day or a little later.
  const plain = candidates.filter((column) => rankOf(column) >= UNNAMED);
  const laterAmong = (own: readonly FileColumn[]): FileColumn | undefined =>
    own.find((column) => column.heading !== '' && follows(column, named, dates));
  // Beside nothing but the day of purchase, the value date is the day on which the balance changes.
  const valueDates = PURCHASE_DATE.occursIn(named.heading) ? candidates.filter(rankOf) : [];
  const later =
    rankOf(named) === BOOKING
      ? laterAmong(plain.filter(({ heading }) => namesOnlyBooking(heading)))
      : (laterAmong(plain) ?? laterAmong(valueDates));
  const best = later ?? named;
  const purchase = plain.find(
    (column) => (rankOf(column) < BOOKING || column === named) && follows(best, column, dates),
  );
  if (purchase && purchase.heading !== '')
    return settled([
      [best, 'date'],
      [purchase, 'purchaseDate'],
    ]);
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

/** Whether one column's dates are never before the other's, and sometimes a few days after. */
function follows(later: FileColumn, earlier: FileColumn, dates: DateParser): boolean {
  const pairs = later.cells
    .map((cell, at) => [dates.parseExpected(earlier.cells[at]), dates.parseExpected(cell)])
    .filter((pair) => pair.every(Boolean));
  return DATE_ORDERS.some((order) => {
    const gaps = pairs.map(([from, to]) =>
      from?.[order] && to?.[order] ? daysBetween(from[order], to[order]) : NaN,
    );
    return gaps.some((gap) => gap > 0) && gaps.every((gap) => gap >= 0 && gap <= MAX_DAYS_TO_BOOK);
  });
}

function namesOnlyBooking(heading: string): boolean {
  return BOOKING_DATE.occursIn(heading) && !VALUE_DATE.occursIn(heading) && !UNRELATED_DATE.occursIn(heading);
}

function rankOf({ heading, cells, filled }: FileColumn): number {
  if (BOOKING_DATE.occursIn(heading)) return BOOKING;
  if (UNRELATED_DATE.occursIn(heading) || filled.length < cells.length / 3) return 0;
  if (VALUE_DATE.occursIn(heading)) return 1;
  if (DATE.has(heading)) return 4;
  return DATE.occursIn(heading) ? 3 : UNNAMED;
}
