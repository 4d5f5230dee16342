import type { Account, RealAccount } from '@contract/accounts';
import { sumByCurrency } from '@contract/currencies';
import type { Amount } from '@contract/message';
import { createSelector } from '@ngrx/store';
import { selectOpenAccounts, selectPots, selectRealAccountsById } from '../book-state';

export interface ConnectedAccount {
  readonly account: Account;
  readonly real: RealAccount;
}

export interface PotGroup {
  /** Null for the pots that are in no group. */
  readonly name: string | null;
  readonly pots: readonly Account[];
  readonly total: readonly Amount[];
}

export function sumBalances(accounts: readonly Pick<Account, 'balance' | 'currency'>[]): Amount[] {
  return sumByCurrency(accounts.map(({ balance, currency }) => ({ amount: balance, currency })));
}

export function connectedAmong(
  accounts: readonly Account[],
  realAccounts: ReadonlyMap<number, RealAccount>,
): ConnectedAccount[] {
  return accounts.flatMap((account) => {
    const real = account.realAccountId === null ? undefined : realAccounts.get(account.realAccountId);
    return real ? [{ account, real }] : [];
  });
}

/** Pots without a group come first. A group stands where its first pot does. */
export function potGroupsAmong(accounts: readonly Account[]): PotGroup[] {
  const allPots = accounts.filter(({ realAccountId }) => realAccountId === null);
  return [...new Set([null, ...allPots.map(({ potGroup }) => potGroup)])]
    .map((name) => {
      const pots = allPots.filter(({ potGroup }) => potGroup === name);
      return { name, pots, total: sumBalances(pots) };
    })
    .filter(({ pots }) => pots.length > 0);
}

export const selectConnectedAccounts = createSelector(
  selectOpenAccounts,
  selectRealAccountsById,
  connectedAmong,
);
export const selectPotGroups = createSelector(selectOpenAccounts, potGroupsAmong);

/** The bank accounts and wallets, from which pots are filled. */
export const selectFundingAccounts = createSelector(selectConnectedAccounts, (connected) =>
  connected.filter(({ real }) => real.kind === 'bank' || real.kind === 'cash').map(({ account }) => account),
);

export const selectOverspentPots = createSelector(selectPots, (pots) =>
  pots.filter(({ balance }) => balance < 0),
);
