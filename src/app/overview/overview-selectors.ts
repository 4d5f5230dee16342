import type { Account, RealAccountKind } from '@contract/accounts';
import type { Amount } from '@contract/message';
import type { Money } from '@contract/money';
import { createSelector } from '@ngrx/store';
import { selectConnectedAccounts, sumBalances } from '../book/accounts/account-groups';
import { selectCurrency, selectPots } from '../book/book-state';

export interface NetWorthPart {
  readonly label: string;
  readonly note: string;
  readonly sums: readonly Amount[];
}

/** The net worth in parts that add up to it. */
export const selectShares = createSelector(
  selectConnectedAccounts,
  selectPots,
  (connected, pots): NetWorthPart[] => {
    const accountsOf = (...kinds: RealAccountKind[]): Account[] =>
      connected.filter(({ real }) => kinds.includes(real.kind)).map(({ account }) => account);
    const always = [
      { label: 'Free to use', note: 'Not in any pot', sums: sumBalances(accountsOf('bank', 'cash')) },
      { label: 'In pots', note: 'Set aside', sums: sumBalances(pots) },
    ];
    const ifAny = [
      {
        label: 'Cards and loans',
        note: 'Apart from what pots cover',
        sums: sumBalances(accountsOf('card', 'loan')),
      },
      { label: 'Assets', note: 'What your things are worth', sums: sumBalances(accountsOf('asset')) },
    ];
    return [...always, ...ifAny.filter(({ sums }) => sums.some(({ amount }) => amount !== 0))];
  },
);

export const selectArePotsEmpty = createSelector(
  selectPots,
  (pots) => pots.length > 0 && pots.every(({ balance }) => balance === 0),
);

const FULLEST_POT_COUNT = 6;

/** Pots in another currency can't be compared, so they come last and have no bar. */
export const selectFullestPots = createSelector(selectPots, selectCurrency, (pots, currency) => {
  const sizeOf = (pot: Account): Money => (pot.currency === currency ? pot.balance : 0);
  const fullest = pots.toSorted((a, b) => sizeOf(b) - sizeOf(a)).slice(0, FULLEST_POT_COUNT);
  const most = Math.max(...fullest.map(sizeOf));
  return fullest.map((pot) => ({
    ...pot,
    percentOfFullest: sizeOf(pot) > 0 ? (100 * pot.balance) / most : 0,
  }));
});
