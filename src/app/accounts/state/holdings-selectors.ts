import type { Account, RealAccount } from '@contract/accounts';
import type { Amount } from '@contract/message';
import { type Money, sumAmounts } from '@contract/money';
import { createSelector } from '@ngrx/store';
import { selectConnectedAccounts, selectPotGroups, sumBalances } from '../../book/accounts/account-groups';
import { selectUnconnectedRealAccounts } from './accounts-selectors';

export interface HoldingsRow {
  /** Null for the money that is in no pot. */
  readonly pot: Account | null;
  readonly cells: readonly Money[];
  readonly total: readonly Amount[];
}

export interface HoldingsTable {
  readonly columns: readonly RealAccount[];
  readonly rows: readonly HoldingsRow[];
  readonly total: readonly Amount[];
}

/** Each connected account holds money in one column only, so together they need just one row. */
export const selectHoldingsTable = createSelector(
  selectConnectedAccounts,
  selectUnconnectedRealAccounts,
  selectPotGroups,
  (connected, unconnected, groups): HoldingsTable => {
    const columns = [...connected.map(({ real }) => real), ...unconnected];
    const rowOf = (pot: Account | null, accounts: readonly Account[]): HoldingsRow => {
      const holdings = accounts.flatMap((account) => account.holdings);
      const cells = columns.map(({ id }) =>
        sumAmounts(holdings.filter(({ realAccountId }) => realAccountId === id)),
      );
      return { pot, cells, total: sumBalances(accounts) };
    };
    const pots = groups.flatMap((group) => group.pots).filter(({ holdings }) => holdings.length > 0);
    return {
      columns,
      rows: [
        rowOf(
          null,
          connected.map(({ account }) => account),
        ),
        ...pots.map((pot) => rowOf(pot, [pot])),
      ],
      total: sumBalances(columns),
    };
  },
);
