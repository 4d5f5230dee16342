import type { RealAccountKind } from '@contract/accounts';
import type { Money } from '@contract/money';
import { createSelector } from '@ngrx/store';
import { selectConnectedAccounts, sumBalances } from '../book/accounts/account-groups';
import { selectPots } from '../book/book-state';

export interface NetWorthPart {
  readonly label: string;
  readonly note: string;
  readonly amount: Money;
}

/** The net worth in parts that add up to it. */
export const selectShares = createSelector(
  selectConnectedAccounts,
  selectPots,
  (connected, pots): NetWorthPart[] => {
    const accountsOf = (...kinds: RealAccountKind[]): { balance: Money }[] =>
      connected.filter(({ real }) => kinds.includes(real.kind)).map(({ account }) => account);
    const always = [
      { label: 'Free to use', note: 'Not in any pot', amount: sumBalances(accountsOf('bank', 'cash')) },
      { label: 'In pots', note: 'Set aside', amount: sumBalances(pots) },
    ];
    const ifAny = [
      {
        label: 'Cards and loans',
        note: 'Apart from what pots cover',
        amount: sumBalances(accountsOf('card', 'loan')),
      },
      { label: 'Assets', note: 'What your things are worth', amount: sumBalances(accountsOf('asset')) },
    ];
    return [...always, ...ifAny.filter(({ amount }) => amount !== 0)];
  },
);

export const selectArePotsEmpty = createSelector(
  selectPots,
  (pots) => pots.length > 0 && pots.every(({ balance }) => balance === 0),
);

const FULLEST_POT_COUNT = 6;

export const selectFullestPots = createSelector(selectPots, (pots) => {
  const fullest = pots.toSorted((a, b) => b.balance - a.balance).slice(0, FULLEST_POT_COUNT);
  const most = fullest[0]?.balance ?? 0;
  return fullest.map((pot) => ({
    ...pot,
    percentOfFullest: pot.balance > 0 ? (100 * pot.balance) / most : 0,
  }));
});
