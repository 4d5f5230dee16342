import type { Account, RealAccount } from '@contract/accounts';
import type { Money } from '@contract/money';

export interface HoldingLine {
  readonly name: string;
  readonly amount: Money;
}

function largestFirst(lines: HoldingLine[]): HoldingLine[] {
  return lines.sort((a, b) => b.amount - a.amount);
}

/** The real accounts in which an account's money lies. */
export function placesOf(account: Account, realAccounts: ReadonlyMap<number, RealAccount>): HoldingLine[] {
  return largestFirst(
    account.holdings.map(({ realAccountId, amount }) => ({
      name: realAccounts.get(realAccountId)?.name ?? '',
      amount,
    })),
  );
}

/** The pots whose money lies in a real account. */
export function potsIn(real: RealAccount, accounts: ReadonlyMap<number, Account>): HoldingLine[] {
  return largestFirst(
    real.holdings
      .filter(({ accountId }) => accountId !== real.accountId)
      .map(({ accountId, amount }) => ({ name: accounts.get(accountId)?.name ?? '', amount })),
  );
}
