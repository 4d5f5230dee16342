import type { IsoDate } from '../../contract/dates.js';
import { groupBy } from '../../contract/lists.js';
import { type Money, negate, sumAmounts } from '../../contract/money.js';
import type { FarSide, SourcePart, SourceTransaction } from './source-book.js';

/** How many days apart the two sides may be: if one names the other's account, and if neither does. */
const MAX_DAYS_NAMED = 31;
const MAX_DAYS_UNNAMED = 7;
const DAY_MS = 86_400_000;

interface Half {
  readonly transaction: SourceTransaction;
  readonly part: SourcePart;
  readonly day: number;
}

/**
 * Joins the two sides of each transfer into one part. A side that finds no other stays a plain payment, so that
 * each account keeps the balance that its own rows give it.
 */
export function pairTransfers(all: readonly SourceTransaction[]): {
  transactions: SourceTransaction[];
  unpairedCount: number;
} {
  const halves = all.flatMap((transaction) =>
    transaction.parts
      .filter(({ transferTo, amount }) => transferTo !== undefined && amount !== 0)
      .map((part): Half => ({ transaction, part, day: Date.parse(transaction.date) / DAY_MS })),
  );
  // Sides that name their account come first, so that an unnamed side cannot take their counterpart.
  halves.sort((a, b) => Number(isNamed(b)) - Number(isNamed(a)));
  const arriving = groupBy(
    halves.filter(({ part }) => part.amount > 0),
    ({ part, day }) => `${part.amount} ${day}`,
  );

  function take(half: Half, daysLater: number): Half | undefined {
    const candidates = arriving.get(`${-half.part.amount} ${half.day + daysLater}`) ?? [];
    const at = candidates.findIndex((other) => canPair(half, other));
    return at < 0 ? undefined : candidates.splice(at, 1)[0];
  }

  let leaving = halves.filter(({ part }) => part.amount < 0);
  for (let days = 0; days <= MAX_DAYS_NAMED; days += 1) {
    leaving = leaving.filter((half) => {
      const other = take(half, days) ?? take(half, -days);
      if (other) join(half, other);
      return !other;
    });
  }
  const unpaired = joinSums([...leaving, ...[...arriving.values()].flat()].filter(isNamed));
  return {
    transactions: all.filter(({ parts }) => parts.length > 0),
    unpairedCount: unpaired.length,
  };
}

/** Quicken shows several parts of a split that go to one account as one row there. Returns the sides that are left. */
function joinSums(halves: readonly Half[]): Half[] {
  const rows = groupBy(
    halves.filter(({ transaction, part }) => transaction.parts.length === 1 && part.category === undefined),
    ({ transaction, part, day }) => [transaction.account, part.transferTo, day, part.amount].join(),
  );
  const joined = new Set<Half>();
  for (const [transaction, split] of groupBy(halves, (half) => half.transaction)) {
    for (const [other, sides] of groupBy(split, ({ part }) => part.transferTo)) {
      const sum = sumAmounts(sides.map(({ part }) => part));
      const key = [other, transaction.account, sides[0].day, negate(sum)].join();
      const row = sides.length > 1 && other !== transaction.account ? rows.get(key)?.pop() : undefined;
      if (!row) continue;
      const { account, date, state } = row.transaction;
      for (const { part } of sides) part.farSide = { account, amount: negate(part.amount), date, state };
      row.transaction.parts = [];
      for (const half of [row, ...sides]) joined.add(half);
    }
  }
  return halves.filter((half) => !joined.has(half));
}

function isNamed({ part }: Half): boolean {
  return part.transferTo !== 'any';
}

function canPair(a: Half, b: Half): boolean {
  const fits = (half: Half, other: Half): boolean =>
    !isNamed(half) || half.part.transferTo === other.transaction.account;
  return (
    a.transaction.account !== b.transaction.account &&
    fits(a, b) &&
    fits(b, a) &&
    (a.part.category === undefined || b.part.category === undefined) &&
    (isNamed(a) || isNamed(b) || Math.abs(a.day - b.day) <= MAX_DAYS_UNNAMED)
  );
}

/** The side that says more is kept: the one with a category, else the one in a split, else the one that pays. */
function join(leaving: Half, arriving: Half): void {
  const weight = ({ part, transaction }: Half): number =>
    2 * Number(part.category !== undefined) + Number(transaction.parts.length > 1);
  const [kept, dropped] = weight(arriving) > weight(leaving) ? [arriving, leaving] : [leaving, arriving];
  const { account, date, state, note, parts } = dropped.transaction;
  kept.part.farSide = { account, amount: dropped.part.amount, date, state };
  if (parts.length === 1 && kept.transaction.parts.length === 1 && !kept.transaction.note.includes(note))
    kept.transaction.note = `${kept.transaction.note} ${note}`.trim();
  dropped.transaction.parts = parts.filter((part) => part !== dropped.part);
}

/** The far side of a transfer that a file gives once for both accounts, such as a scheduled one. */
export function mirrorOf(account: number | undefined, amount: Money, date: IsoDate): FarSide | undefined {
  return account === undefined ? undefined : { account, amount: negate(amount), date, state: 'uncleared' };
}
