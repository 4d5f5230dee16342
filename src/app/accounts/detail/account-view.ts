import type { Account, RealAccount } from '@contract/accounts';
import type { LogFilter } from '@contract/log';
import type { Money } from '@contract/money';
import type { BalanceOwner } from '../../book/graph/history-client';

/** What an account's graph and log are about: its own money, or all that its bank sees. */
export interface AccountView {
  readonly name: 'own' | 'bank';
  readonly label: string;
  readonly balance: Money;
  readonly owner: BalanceOwner;
  readonly scope: LogFilter;
}

/** Purchases by card belong to pots, so a card's own log is mostly empty. It opens as the bank sees it. */
export function viewOf(
  account: Account,
  real: RealAccount | undefined,
  asked: string | undefined,
): AccountView {
  const wanted = asked ?? (real?.kind === 'card' ? 'bank' : 'own');
  if (real && wanted === 'bank') {
    return {
      name: 'bank',
      label: 'Balance at the bank',
      balance: real.balance,
      owner: `real-accounts/${real.id}`,
      scope: { realAccountId: real.id },
    };
  }
  return {
    name: 'own',
    label: real?.kind === 'bank' || real?.kind === 'cash' ? 'Free to use' : 'Balance',
    balance: account.balance,
    owner: `accounts/${account.id}`,
    scope: { accountId: account.id },
  };
}
