// The one matcher. Whichever way a payment reaches the book, it is compared here with all that the book has.
import { groupBy } from '../../../contract/lists.js';
import { findCorrected } from './corrections.js';
import { MATCH_WINDOW_DAYS, Pairing } from './pairing.js';
import type { BankRow, MatchOutcome, MatchResult, Origin, Payment } from './payment.js';
import { findRepeats } from './repeats.js';
import { RowEvidence } from './row-evidence.js';
import { areDifferent, type CandidatePair, RULES } from './rules.js';

/**
 * An amount that occurs this often is a habit. Two rows and two typed payments are the fewest that could be
 * paired the wrong way round.
 */
const MIN_HABIT_COUNT = 4;
const AUTHORITY: readonly Origin[] = ['statement', 'typed', 'recorded', 'scheduled'];

/**
 * For each arrival, the payment in the book that it is or may be. Null if nothing in the book is like it.
 */
export function matchPayments<Arrival extends Payment, Other extends Payment>(
  arrivals: readonly Arrival[],
  others: readonly Other[],
  areKeptApart: (arrival: Arrival, other: Other) => boolean = () => false,
): (MatchResult<Other> | null)[] {
  const hasPurchaseDate = ({ purchasedOn }: Payment): boolean => purchasedOn !== undefined;
  if (others.length === 0 || !(arrivals.some(hasPurchaseDate) || others.some(hasPurchaseDate)))
    return matchByDate(arrivals, others, areKeptApart);

  // People type the day of the purchase, so that is tried first. What stays open gets a try by the bank's day.
  const asPurchased = <Item extends Payment>(item: Item): Payment & { original: Item } => ({
    ...item,
    date: item.purchasedOn ?? item.date,
    original: item,
  });
  const early = matchByDate(arrivals.map(asPurchased), others.map(asPurchased), (arrival, other) =>
    areKeptApart(arrival.original, other.original),
  ).map((result) => result && { ...result, other: result.other.original });
  const taken = new Set(early.flatMap((result) => (result?.outcome === 'same' ? [result.other] : [])));
  const open = arrivals.filter((_, index) => early[index]?.outcome !== 'same');
  const late = new Map(
    matchByDate(
      open,
      others.filter((other) => !taken.has(other)),
      areKeptApart,
    ).map((result, index) => [open[index], result]),
  );
  for (const result of late.values()) if (result) taken.add(result.other);
  return arrivals.map((arrival, index) => {
    const first = early[index] ?? null;
    return late.get(arrival) ?? (first?.outcome === 'unsure' && taken.has(first.other) ? null : first);
  });
}

function matchByDate<Arrival extends Payment, Other extends Payment>(
  arrivals: readonly Arrival[],
  others: readonly Other[],
  areKeptApart: (arrival: Arrival, other: Other) => boolean,
): (MatchResult<Other> | null)[] {
  const pairing = new Pairing(arrivals, others);
  const found = new Map<Payment, MatchResult<Other>>();
  const byAmount = groupBy([...arrivals, ...others], ({ amount }) => amount);
  const isHabit = ({ amount }: Payment): boolean => (byAmount.get(amount)?.length ?? 0) >= MIN_HABIT_COUNT;

  const rules =
    others.length > 0
      ? RULES.filter(({ needs }) => !needs || arrivals.some(needs) || others.some(needs))
      : [];
  for (const { maxDays, anyAmount, isForHabits, doubt, fit } of rules) {
    const score = (arrival: Arrival, other: Other): number => {
      const pair = candidatePairOf(arrival, other);
      const fitting = fit(pair);
      return fitting > 0 && !areDifferent(pair) && !areKeptApart(arrival, other) ? fitting : 0;
    };
    for (const [arrival, other] of pairing.take({
      maxDays,
      anyAmount,
      score,
      ...(isForHabits && { among: isHabit, inOrder: true }),
    }))
      found.set(arrival, { other, outcome: doubt ? 'unsure' : 'same', doubt });
  }
  return arrivals.map((arrival) => found.get(arrival) ?? null);
}

/** Like `matchPayments`, for the rows of one file. These may also repeat or correct `earlier` rows. */
export function matchRows<Earlier extends BankRow, Other extends Payment>(
  rows: readonly BankRow[],
  earlier: readonly Earlier[],
  others: readonly Other[],
): (MatchResult<Earlier | Other> | null)[] {
  const corrected = findCorrected(
    rows.filter(({ replacesBankId }) => replacesBankId),
    earlier,
  );
  for (const [row, { dropped }] of corrected) if (dropped) corrected.delete(row);
  const replaced = new Set(corrected.values());
  const repeats = findRepeats(
    rows.filter((row) => !corrected.has(row)),
    earlier.filter((other) => !replaced.has(other)),
  );
  for (const [row, other] of corrected) repeats.set(row, { other, outcome: 'same', doubt: null });

  const fresh = rows.filter((row) => repeats.get(row)?.outcome !== 'same');
  const matches = new Map(matchPayments(fresh, others).map((result, index) => [fresh[index], result]));
  const deleted = findDeleted(
    fresh.filter((row) => matches.get(row)?.outcome !== 'same'),
    earlier,
  );

  return rows.map((row) => {
    const results = [deleted.get(row), repeats.get(row), matches.get(row)];
    const having = (outcome: MatchOutcome): MatchResult<Earlier | Other> | null | undefined =>
      results.find((result) => result?.outcome === outcome);
    return having('same') ?? having('unsure') ?? having('different') ?? null;
  });
}

function findDeleted<Earlier extends BankRow>(
  rows: readonly BankRow[],
  earlier: readonly Earlier[],
): Map<BankRow, MatchResult<Earlier>> {
  const { idOf, similar, similarIfIdsAllow } = new RowEvidence(rows);
  const pairing = new Pairing(
    rows,
    earlier.filter(({ dropped }) => dropped === 'deleted'),
  );
  const pairs = [
    ...pairing.take({ maxDays: 0, score: similarIfIdsAllow }),
    ...pairing.take({ maxDays: MATCH_WINDOW_DAYS, key: idOf, score: similar }),
  ];
  return new Map(pairs.map(([row, other]) => [row, { other, outcome: 'same', doubt: null }]));
}

function candidatePairOf(arrival: Payment, known: Payment): CandidatePair {
  const isExpectedNew = AUTHORITY.indexOf(arrival.origin) > AUTHORITY.indexOf(known.origin);
  return isExpectedNew
    ? { shown: known, expected: arrival, isExpectedNew }
    : { shown: arrival, expected: known, isExpectedNew };
}
