import { daysBetween, earlier, type IsoDate, later } from '../../../contract/dates.js';
import { msg } from '../../../contract/message.js';
import { DATE_ORDERS } from '../../../contract/statement-terms.js';
import type { DateOrder } from '../../../contract/statements.js';
import { quote, type ReadingContext } from '../reading.js';
import type { WrittenDate } from './dates.js';

/** This many different days do not fall into sequence by chance. */
const CONVINCING_SEQUENCE = 6;

export interface DateEvidence {
  /** The rows' dates, in the order of the file. */
  readonly dates: readonly (WrittenDate | null)[];
  /** Dates elsewhere in the file, which are taken to be written the same way. */
  readonly otherDates?: readonly (WrittenDate | null)[];
  /**
   * The order that the currency or the format suggests. It only ranks the choices, and never decides alone.
   */
  readonly custom: DateOrder | null;
}

interface Candidate {
  readonly order: DateOrder;
  readonly days: readonly IsoDate[];
  readonly span: number;
  readonly isInSequence: boolean;
}

export function chooseDateOrder(evidence: DateEvidence, reading: ReadingContext): DateOrder {
  if (reading.mapping.dateOrder) return reading.mapping.dateOrder;
  const dates = evidence.dates
    .filter((date) => date !== null)
    .filter((date, at, all) => date !== all[at - 1]);
  if (dates.every(({ text }) => /^\d{4}\D/.test(text))) return 'ymd';
  const orders = mostValid(mostValid(DATE_ORDERS, dates), evidence.otherDates ?? []);
  const [best, ...rivals] = rank(plausible(orders, dates), evidence.custom);
  if (!best) return 'dmy';

  const example = dates.find((date) => rivals.some(({ order }) => date[order] !== date[best.order]));
  if (!example) return best.order;
  const isOnlySequence = best.isInSequence && rivals.every(({ isInSequence }) => !isInSequence);
  if (isOnlySequence && best.days.length >= CONVINCING_SEQUENCE) return best.order;

  reading.ask({
    topic: 'dateOrder',
    why: msg('file.whichDateOrder', { example: quote(example.text) }),
    choices: [best, ...rivals].map(({ order }) => ({
      label: msg('file.dateOrder', { order, date: example[order] }),
      mapping: { dateOrder: order },
    })),
  });
  return best.order;
}

export function customaryOrder(currency: string | null | undefined): DateOrder | null {
  if (!currency) return null;
  if (['JPY', 'CNY', 'KRW', 'SEK', 'HUF'].includes(currency)) return 'ymd';
  return ['USD', 'CAD', 'PHP'].includes(currency) ? 'mdy' : 'dmy';
}

function mostValid(orders: readonly DateOrder[], dates: readonly (WrittenDate | null)[]): DateOrder[] {
  const counts = orders.map((order) => dates.filter((date) => date?.[order]).length);
  return orders.filter((_, at) => counts[at] === Math.max(...counts));
}

function plausible(orders: readonly DateOrder[], dates: readonly WrittenDate[]): Candidate[] {
  // No country writes the month first between dots.
  const isDotted = orders.includes('dmy') && dates.every(({ text }) => text.includes('.'));
  const candidates = orders
    .filter((order) => !(isDotted && order === 'mdy'))
    .map((order) => weigh(order, dates));
  // Nearly any dd/mm/yy is also a valid yy/mm/dd, but that reading scatters the rows over years.
  const shortest = Math.min(...candidates.filter(({ order }) => order !== 'ymd').map(({ span }) => span));
  return candidates.filter(
    ({ order, span }) => order !== 'ymd' || span < shortest || (span === shortest && !isDotted),
  );
}

function weigh(order: DateOrder, dates: readonly WrittenDate[]): Candidate {
  const days = dates.map((date) => date[order]).filter((day) => day !== null);
  const rises = days.every((day, at) => day >= (days[at - 1] ?? day));
  const falls = days.every((day, at) => day <= (days[at - 1] ?? day));
  const span = days.length === 0 ? 0 : daysBetween(days.reduce(earlier), days.reduce(later));
  return { order, days, span, isInSequence: rises || falls };
}

function rank(candidates: readonly Candidate[], custom: DateOrder | null): Candidate[] {
  const spansYears = ({ span }: Candidate): number => Number(span >= 365);
  const isYearFirstPossible = candidates.some(({ order }) => order === 'ymd');
  return candidates.toSorted(
    (a, b) =>
      Number(b.isInSequence) - Number(a.isInSequence) ||
      (isYearFirstPossible ? spansYears(a) - spansYears(b) : 0) ||
      Number(b.order === custom) - Number(a.order === custom) ||
      a.span - b.span,
  );
}
