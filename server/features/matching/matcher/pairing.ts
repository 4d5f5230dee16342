import { daysBetween, type IsoDate } from '../../../contract/dates.js';
import { MIN_DATE } from '../../../contract/limits.js';
import type { Money } from '../../../contract/money.js';

export const MATCH_WINDOW_DAYS = 7;

// Keeps the cost linear where a great many payments share one amount and one day.
const MAX_COMPARISONS = 64;

type Group = string | number | null;

export interface Dated {
  readonly date: IsoDate;
  readonly amount: Money;
}

export interface Pass<Row, Other> {
  readonly maxDays: number;
  /** Lets different amounts pair. By default, only equal amounts do. */
  readonly anyAmount?: boolean;
  /** Pairs the earliest row with the earliest candidate. By default, the nearest dates pair first. */
  readonly inOrder?: boolean;
  /** A pair needs the same key on both sides. An item whose key is null sits this pass out. */
  readonly key?: (item: Row | Other) => string | null;
  readonly among?: (other: Other) => boolean;
  /** 0 forbids a pair. Among candidates that are equally many days away, the highest score wins. */
  readonly score?: (row: Row, other: Other) => number;
}

/** Pairs rows with others, one to one, in passes from the surest to the loosest. */
export class Pairing<Row extends Dated, Other extends Dated> {
  /** The items that are not paired yet, each with its date as a day number. */
  private readonly rows: Map<Row, number>;
  private readonly others: Map<Other, number>;

  constructor(rows: Iterable<Row>, others: Iterable<Other>) {
    this.rows = withDays(rows);
    this.others = withDays(others);
  }

  /** Pairs what the earlier passes left. */
  take(pass: Pass<Row, Other>): [Row, Other][] {
    const { maxDays, anyAmount, key, among = () => true, score = () => 1 } = pass;
    if (this.rows.size === 0) return [];
    const groupOf = (item: Row | Other): Group => {
      if (!key) return anyAmount ? 0 : item.amount;
      const shared = key(item);
      return shared === null || anyAmount ? shared : `${item.amount} ${shared}`;
    };
    const calendars = calendarsOf(
      [...this.others].filter(([other]) => among(other)),
      groupOf,
    );
    if (calendars.size === 0) return [];
    const seekers = [...this.rows].flatMap(([row, day]) => {
      const calendar = calendars.get(groupOf(row));
      return calendar ? [{ row, calendar, day }] : [];
    });

    const pairs: [Row, Other][] = [];
    const seek = ({ row, calendar, day }: (typeof seekers)[number], offsets: readonly number[]): void => {
      if (!this.rows.has(row)) return;
      if (!offsets.some((offset) => calendar.get(day + offset)?.length)) return;
      const stacks = offsets.map((offset) => calendar.get(day + offset) ?? []);
      const other = removeBest(stacks, (candidate) => score(row, candidate));
      if (!other) return;
      this.rows.delete(row);
      this.others.delete(other);
      pairs.push([row, other]);
    };
    if (pass.inOrder) {
      for (const seeker of seekers.sort((a, b) => a.day - b.day))
        for (let offset = -maxDays; offset <= maxDays; offset += 1) seek(seeker, [offset]);
    } else {
      for (let distance = 0; distance <= maxDays; distance += 1) {
        const offsets = distance === 0 ? [0] : [-distance, distance];
        for (const seeker of seekers) seek(seeker, offsets);
      }
    }
    return pairs;
  }
}

/** For each group and day, a stack with the first item on top. */
function calendarsOf<Item extends Dated>(
  items: readonly [item: Item, day: number][],
  groupOf: (item: Item) => Group,
): Map<Group, Map<number, Item[]>> {
  const calendars = new Map<Group, Map<number, Item[]>>();
  for (const [item, day] of items.toReversed()) {
    const group = groupOf(item);
    if (group === null) continue;
    const calendar = calendars.get(group) ?? new Map<number, Item[]>();
    const stack = calendar.get(day) ?? [];
    calendars.set(group, calendar.set(day, stack));
    stack.push(item);
  }
  return calendars;
}

function removeBest<Item>(stacks: readonly Item[][], score: (item: Item) => number): Item | undefined {
  let best = { stack: [] as Item[], at: 0, score: 0 };
  for (const stack of stacks) {
    const bottom = Math.max(0, stack.length - MAX_COMPARISONS);
    for (let at = stack.length - 1; at >= bottom && best.score < 1; at -= 1) {
      const scored = score(stack[at] as Item);
      if (scored > best.score) best = { stack, at, score: scored };
    }
  }
  return best.stack.splice(best.at, 1)[0];
}

function withDays<Item extends Dated>(items: Iterable<Item>): Map<Item, number> {
  return new Map(Array.from(items, (item) => [item, daysBetween(MIN_DATE, item.date)]));
}
