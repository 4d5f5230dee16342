import type { Account, RealAccount } from '@contract/accounts';
import type { LogFilter } from '@contract/log';
import type { Money } from '@contract/money';
import { ACCOUNT_KINDS } from '../../book/accounts/account-kinds';
import type { BalanceOwner } from '../../book/graph/history-client';

const VIEW_NAMES = ['all', 'bank', 'own'] as const;

/** What an account's graph and log are about: all that touches it, only what its bank sees, or only its own money. */
export interface AccountView {
  readonly name: (typeof VIEW_NAMES)[number];
  readonly label: string;
  readonly balance: Money;
  readonly owner: BalanceOwner;
  readonly scope: LogFilter;
}

export function viewOf(
  account: Account,
  real: RealAccount | undefined,
  asked: string | null | undefined,
): AccountView {
  const name = VIEW_NAMES.find((known) => known === asked) ?? 'all';
  if (real && name !== 'own') {
    return {
      name,
      label: real.kind === 'cash' || real.kind === 'asset' ? 'Balance' : 'Balance at the bank',
      balance: real.balance,
      owner: `real-accounts/${real.id}`,
      scope: { realAccountId: real.id, ...(name === 'all' && { withMoves: true }) },
    };
  }
  return {
    name: 'own',
    label: real ? ACCOUNT_KINDS[real.kind].ownMoney : 'Balance',
    balance: account.balance,
    owner: `accounts/${account.id}`,
    scope: { accountId: account.id },
  };
}
