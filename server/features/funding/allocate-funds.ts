import type { FundingPreview } from '../../contract/goals.js';
import type { Money } from '../../contract/money.js';
import type { PotShare } from '../../contract/settlements.js';
import { sumOf } from '../../contract/statistics.js';
import type { Moment } from '../forecast/index.js';

export interface Claim {
  readonly accountId: number;
  /** What its goal needs this month, or what it is overspent by if that is more. */
  readonly needed: Money;
  /** The part of `needed` that the pot has spent already. */
  readonly overspent?: Money;
  /** What a goal without a date still lacks. */
  readonly wished: Money;
}

export interface Funds {
  /** What the source can give, with its own bills paid. */
  readonly amount: Money;
  /** The free money and the pots' balances now and on the days ahead. */
  readonly moments: readonly Moment[];
}

/**
 * Covers overspending, and then meets this month's needs in the order given. Goals without a date wait for what is left after that,
 * because a large one would otherwise take the rent of every pot below it.
 */
export function allocateFunds(
  funds: Funds,
  claims: readonly Claim[],
  needsOnly: boolean,
): Pick<FundingPreview, 'safe' | 'spare' | 'shares' | 'unfunded'> {
  const purse = new Purse(funds);
  const safe = purse.roomFor(null);
  const covered = claims.map(({ accountId, overspent = 0 }) => purse.give(accountId, overspent));
  const forNeeds = claims.map(({ accountId, needed }, index) => {
    const given = covered[index] ?? 0;
    return given + purse.give(accountId, needed - given);
  });
  const forWishes = claims.map(({ accountId, wished }, index) =>
    purse.give(accountId, wished - (forNeeds[index] ?? 0)),
  );
  const shares = claims.map(({ accountId, needed }, index) => ({
    accountId,
    needed,
    amount: (forNeeds[index] ?? 0) + (needsOnly ? 0 : (forWishes[index] ?? 0)),
  }));
  return {
    safe,
    spare: sumOf(forWishes),
    shares,
    unfunded: sumOf(claims.map(({ needed }) => needed)) - sumOf(forNeeds),
  };
}

/** How much of some shares the funds cannot give without taking it from bills. */
export function unsafePartOf(funds: Funds, shares: readonly PotShare[]): Money {
  const purse = new Purse(funds);
  return sumOf(shares.map(({ accountId, amount }) => amount - purse.give(accountId, amount)));
}

/**
 * Gives out money without lowering what is safe to spend below zero. What a pot lacks for a bill is taken off the
 * free money already, so giving it that much costs nothing.
 */
class Purse {
  private left: Money;
  private readonly days: { slack: Money; readonly balances: Map<number, Money> }[];

  constructor({ amount, moments }: Funds) {
    const floor = moments.reduce((lowest, { free }) => Math.min(lowest, free), 0);
    this.left = amount;
    // Where the bills exceed the money anyway, the worst day may get no worse.
    this.days = moments.map(({ free, balances }) => ({ slack: free - floor, balances: new Map(balances) }));
  }

  roomFor(potId: number | null): Money {
    const room = this.days.reduce(
      (least, day) => Math.min(least, day.slack + lackOf(day.balances, potId)),
      this.left,
    );
    return Math.max(0, room);
  }

  give(potId: number, wanted: Money): Money {
    const amount = wanted > 0 ? Math.min(wanted, this.roomFor(potId)) : 0;
    if (amount === 0) return 0;
    this.left -= amount;
    for (const day of this.days) {
      day.slack -= Math.max(0, amount - lackOf(day.balances, potId));
      day.balances.set(potId, (day.balances.get(potId) ?? 0) + amount);
    }
    return amount;
  }
}

function lackOf(balances: ReadonlyMap<number, Money>, potId: number | null): Money {
  return Math.max(0, -(balances.get(potId ?? 0) ?? 0));
}
