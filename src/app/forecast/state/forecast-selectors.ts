import type { IsoDate } from '@contract/dates';
import type { Money } from '@contract/money';
import { createSelector } from '@ngrx/store';
import { selectAccountsById, selectRealAccountsById } from '../../book/book-state';
import { forecastFeature } from './forecast-state';

export interface ShortfallWarning {
  readonly name: string;
  readonly isPot: boolean;
  /** The account whose page the warning links to. */
  readonly accountId: number | null;
  readonly date: IsoDate;
  readonly balance: Money;
  readonly currency: string;
}

/** Leaves out pots that are overspent today, since those have a warning of their own. */
export const selectShortfallWarnings = createSelector(
  forecastFeature.selectOutlook,
  selectAccountsById,
  selectRealAccountsById,
  (outlook, accounts, realAccounts) =>
    (outlook.value?.shortfalls ?? []).flatMap(
      ({ accountId, realAccountId, date, balance }): ShortfallWarning[] => {
        const real = realAccountId === null ? undefined : realAccounts.get(realAccountId);
        if (real)
          return [
            {
              name: real.name,
              isPot: false,
              accountId: real.accountId,
              date,
              balance,
              currency: real.currency,
            },
          ];
        const pot = accountId === null ? undefined : accounts.get(accountId);
        return pot && pot.balance >= 0
          ? [{ name: pot.name, isPot: true, accountId, date, balance, currency: pot.currency }]
          : [];
      },
    ),
);
