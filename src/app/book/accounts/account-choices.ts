import type { Account, RealAccount } from '@contract/accounts';
import type { Money } from '@contract/money';
import type { Choice } from '../../ui/fields/choice';
import { connectedAmong, potGroupsAmong } from './account-groups';
import { ACCOUNT_KINDS } from './account-kinds';

/** Accounts for a picker, under headings: each group of pots, and then the connected accounts by their kind. */
export function accountChoices(
  accounts: readonly Account[],
  realAccounts: ReadonlyMap<number, RealAccount>,
  money: (amount: Money, currency: string) => string,
): Choice<number>[] {
  const choice = ({ id, name, balance, currency, archived }: Account, heading: string): Choice<number> => ({
    value: id,
    label: name,
    detail: archived ? 'archived' : money(balance, currency),
    heading,
  });
  const connected = connectedAmong(accounts, realAccounts);
  return [
    ...potGroupsAmong(accounts).flatMap(({ name, pots }) => pots.map((pot) => choice(pot, name ?? 'Pots'))),
    ...Object.entries(ACCOUNT_KINDS).flatMap(([kind, { heading }]) =>
      connected.filter(({ real }) => real.kind === kind).map(({ account }) => choice(account, heading)),
    ),
  ];
}

export function realAccountChoices(realAccounts: readonly RealAccount[]): Choice<number>[] {
  return Object.entries(ACCOUNT_KINDS).flatMap(([kind, { heading }]) =>
    realAccounts
      .filter((real) => real.kind === kind)
      .map(({ id, name }) => ({ value: id, label: name, heading })),
  );
}
