import type { Account, RealAccount } from '@contract/accounts';
import { placesOf, potsIn, type HoldingLine } from '../state/holding-lines';

export interface ClosingPlan {
  /** Of a pot, where its money lies. Of a connected account, the pots' money that lies in it. */
  readonly lines: readonly HoldingLine[];
  readonly isEmpty: boolean;
  /** The accounts that may take over what is left. */
  readonly heirs: readonly Account[];
}

export function planClosing(
  account: Account,
  accounts: ReadonlyMap<number, Account>,
  realAccounts: ReadonlyMap<number, RealAccount>,
): ClosingPlan {
  const real = account.realAccountId === null ? undefined : realAccounts.get(account.realAccountId);
  const lines = real ? potsIn(real, accounts) : placesOf(account, realAccounts);
  return {
    lines,
    isEmpty: lines.length === 0 && account.balance === 0,
    // What lies in a real account that closes must move to another real account.
    heirs: [...accounts.values()].filter(
      ({ id, archived, realAccountId }) =>
        id !== account.id && !archived && (!real || realAccountId !== null),
    ),
  };
}
