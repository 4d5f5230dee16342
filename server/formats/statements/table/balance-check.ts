// Finds out how a table's running balance relates to its rows, and lets it decide about the rows in doubt.
import { type Money, sumAmounts } from '../../../contract/money.js';
import { highest } from './grid.js';
import type { Movement } from './movements.js';

/** How a bank keeps its running balance is worked out from this many rows. */
const SAMPLE_SIZE = 500;

type Order = (rows: readonly Movement[]) => readonly Movement[];

interface Convention {
  /** Puts the oldest row first. */
  readonly order: Order;
  /** -1 where the balance counts a debt as positive. */
  readonly sign: 1 | -1;
  readonly timing: 'after' | 'endOfDay' | 'before';
  /** Whether a row that leaves the balance as it is counts as not booked. */
  readonly dropsRows: boolean;
}

export interface BalanceCheck {
  readonly sign: 1 | -1;
  /** How many times the amounts lead from one balance to the next. */
  readonly agreed: number;
  /** The lines whose balance does not follow from the amounts. */
  readonly breaks: readonly number[];
  /** What the balance shows a row to be worth, where that is news. Zero for a row that is not booked. */
  readonly verdicts: ReadonlyMap<Movement, Money>;
  /** The last balance. */
  readonly reached: Money | null;
  /** The rows after the last balance. */
  readonly tail: readonly Movement[];
  /** Whether booked rows without a balance stand between those that have one. */
  readonly hasGaps: boolean;
}

const byDate: Order = (rows) => rows.toSorted((a, b) => Number(a.date > b.date) - Number(a.date < b.date));
const AS_WRITTEN: Order = (rows) => rows;
const REVERSED: Order = (rows) => rows.toReversed();

/** Tries every convention, the commonest first, and follows the balance by the one that adds up best. */
export function checkRunningBalance(rows: readonly Movement[], opening: Money | null = null): BalanceCheck {
  const sample = rows.slice(0, SAMPLE_SIZE);
  const conventions = [false, true].flatMap((dropsRows) =>
    (['after', 'endOfDay', 'before'] as const).flatMap((timing) =>
      ([1, -1] as const).flatMap((sign) =>
        ordersOf(sample).map((order): Convention => ({ order, sign, timing, dropsRows })),
      ),
    ),
  );
  const start = sample.length === rows.length ? opening : null;
  const best = highest(conventions, (convention) => {
    const { agreed, breaks } = follow(sample, convention, start);
    // Leaving rows out is a strong measure, so it must explain everything.
    if (convention.dropsRows && (breaks.length > 0 || agreed === 0 || convention.timing !== 'after'))
      return -Infinity;
    return breaks.length === 0 && agreed > 0 ? SAMPLE_SIZE : agreed - breaks.length;
  });
  return follow(rows, best ?? { order: AS_WRITTEN, sign: 1, timing: 'after', dropsRows: false }, opening);
}

/** Where the dates give the direction, only the order within a day is open. */
function ordersOf(rows: readonly Movement[]): Order[] {
  const withinDay: Order[] = [byDate, (all) => byDate(all.toReversed())];
  const [first = '', last = ''] = [rows[0]?.date, rows.at(-1)?.date];
  if (first === last) return [AS_WRITTEN, REVERSED];
  return [first < last ? AS_WRITTEN : REVERSED, ...withinDay];
}

function follow(rows: readonly Movement[], convention: Convention, opening: Money | null): BalanceCheck {
  const { order, sign, dropsRows } = convention;
  const check = {
    sign,
    agreed: 0,
    breaks: [] as number[],
    verdicts: new Map<Movement, Money>(),
    hasGaps: false,
  };
  const ordered = order(rows);
  let reached = opening === null ? null : sign * opening;
  let tail: Movement[] = [];

  for (const [at, row] of ordered.entries()) {
    const balance = balanceAfter(row, ordered[at + 1], convention);
    if (balance === null) {
      if (!row.unbooked) tail.push(row);
      continue;
    }
    if (reached !== null) {
      const change = balance - reached;
      const worth = worthOf(row, change - sumAmounts(tail), dropsRows);
      const worthAlone = worth === null && dropsRows ? worthOf(row, change, false) : null;
      if (worthAlone !== null) for (const other of tail) check.verdicts.set(other, 0);
      const found = worth ?? worthAlone;
      if (found === null) check.breaks.push(row.line);
      else if (found !== 0) check.agreed += 1;
      if (found !== null && (found !== row.amount || row.unbooked || row.unknownMark !== undefined))
        check.verdicts.set(row, found);
      check.hasGaps ||= worth !== null && tail.length > 0;
    } else {
      check.hasGaps = tail.length > 0;
    }
    [reached, tail] = [balance, []];
  }
  return { ...check, reached, tail };
}

function balanceAfter(row: Movement, next: Movement | undefined, { sign, timing }: Convention): Money | null {
  if (row.balance === null) return null;
  if (timing === 'endOfDay' && next?.date === row.date && next.balance === row.balance) return null;
  return sign * row.balance + (timing === 'before' && !row.unbooked ? row.amount : 0) + 0;
}

/** The change, if the row can account for it. */
function worthOf(
  { amount, unbooked, unknownMark }: Movement,
  change: Money,
  mayBeDropped: boolean,
): Money | null {
  const fits =
    change === amount ||
    (change === -amount && unknownMark !== undefined) ||
    (change === 0 && (mayBeDropped || unbooked !== null));
  return fits ? change : null;
}
