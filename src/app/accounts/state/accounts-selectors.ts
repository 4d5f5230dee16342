import { createSelector } from '@ngrx/store';
import { connectedAmong, potGroupsAmong, selectPotGroups } from '../../book/accounts/account-groups';
import {
  selectAccounts,
  selectOpenAccounts,
  selectRealAccounts,
  selectRealAccountsById,
} from '../../book/book-state';
import { accountsFeature } from './accounts-state';
import { applyOrder } from './arrangement';

const selectArrangedAccounts = createSelector(
  selectOpenAccounts,
  accountsFeature.selectPendingOrder,
  (accounts, order) => (order ? applyOrder(accounts, order) : accounts),
);

export const selectArrangedConnected = createSelector(
  selectArrangedAccounts,
  selectRealAccountsById,
  connectedAmong,
);
export const selectArrangedGroups = createSelector(selectArrangedAccounts, potGroupsAmong);

export const selectArchivedAccounts = createSelector(selectAccounts, (accounts) =>
  accounts.filter(({ archived }) => archived),
);

export const selectUnconnectedRealAccounts = createSelector(selectRealAccounts, (realAccounts) =>
  realAccounts.filter(({ accountId }) => accountId === null),
);

export const selectGroupNames = createSelector(selectPotGroups, (groups) =>
  groups.flatMap(({ name }) => name ?? []),
);
