import type { Account, RealAccount } from '../../contract/accounts.js';
import { accountCurrency, realAccountCurrency } from '../../contract/currencies.js';
import { Refusal } from '../../contract/refusal.js';
import type { AccountRow } from '../../database/models/account.js';
import type { RealAccountRow } from '../../database/models/real-account.js';
import type { Balances } from '../../database/read-ledger.js';
import { connectedAccount } from '../../ledger/ledger.js';

export function findAccount(ledger: Balances, id: number): AccountRow {
  const account = ledger.accounts.get(id);
  if (!account) throw Refusal.notFound('account', id);
  return account;
}

export function findRealAccount(ledger: Balances, id: number): RealAccountRow {
  const realAccount = ledger.realAccounts.get(id);
  if (!realAccount) throw Refusal.notFound('realAccount', id);
  return realAccount;
}

export function presentAccount(ledger: Balances, id: number): Account {
  const { name, realAccountId, balance, archived, potGroup, position } = findAccount(ledger, id);
  return {
    id,
    name,
    realAccountId,
    currency: accountCurrency(ledger, id),
    balance,
    archived,
    potGroup,
    position,
    holdings: ledger.holdings.of(id),
  };
}

export function presentAccounts(ledger: Balances): Account[] {
  return [...ledger.accounts.keys()]
    .map((id) => presentAccount(ledger, id))
    .sort((a, b) => a.position - b.position);
}

export function presentRealAccount(ledger: Balances, id: number): RealAccount {
  const { nameKey, ...fields } = findRealAccount(ledger, id);
  const holdings = [...ledger.accounts.keys()]
    .map((accountId) => ({ accountId, amount: ledger.holdings.amount(accountId, id) }))
    .filter(({ amount }) => amount !== 0);
  return {
    ...fields,
    currency: realAccountCurrency(ledger, id),
    accountId: connectedAccount(ledger, id)?.id ?? null,
    holdings,
  };
}
