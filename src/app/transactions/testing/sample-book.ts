import type { Account, RealAccount } from '@contract/accounts';
import type { Entry, Part } from '@contract/entries';
import type { LogRow } from '@contract/log';
import { moneyFormatter } from '@contract/money';
import type { Transaction } from '@contract/transactions';
import type { Words } from '../entries/book-words';

/** Real accounts and their connected accounts have different ids, so that a mix-up shows. */
export const [BANK, SAVINGS_BANK, CARD_BANK] = [11, 12, 13];
export const [CHECKING, SAVINGS, CARD, GROCERIES, CLOTHES] = [1, 2, 3, 4, 5];

function account(
  id: number,
  name: string,
  realAccountId: number | null,
  holdings: Account['holdings'] = [],
): Account {
  return {
    id,
    name,
    realAccountId,
    holdings,
    currency: 'EUR',
    balance: 0,
    archived: false,
    potGroup: null,
    position: id,
  };
}

export const realAccounts: RealAccount[] = [
  {
    id: BANK,
    name: 'Checking',
    kind: 'bank',
    accountId: CHECKING,
    currency: 'EUR',
    balance: 0,
    holdings: [],
  },
  {
    id: SAVINGS_BANK,
    name: 'Savings',
    kind: 'bank',
    accountId: SAVINGS,
    currency: 'EUR',
    balance: 0,
    holdings: [],
  },
  { id: CARD_BANK, name: 'Card', kind: 'card', accountId: CARD, currency: 'EUR', balance: 0, holdings: [] },
];

export const accounts = [
  ...realAccounts.map(({ id, name, accountId }) => account(accountId!, name, id)),
  account(GROCERIES, 'Groceries', null, [{ realAccountId: BANK, amount: 200_00 }]),
  account(CLOTHES, 'Clothes', null, [{ realAccountId: SAVINGS_BANK, amount: 50_00 }]),
];

export const known = {
  currency: 'EUR',
  accounts: new Map(accounts.map((each) => [each.id, each])),
  realAccounts: new Map(realAccounts.map((each) => [each.id, each])),
};

export const words: Words = {
  known: () => known,
  account: (id) => known.accounts.get(id)!.name,
  realAccount: (id) => known.realAccounts.get(id)!.name,
  money: (amount, currency = 'EUR') => moneyFormatter(currency, 'en')(amount),
  moneyAt: (id, amount) => words.money(amount, known.realAccounts.get(id)?.currency),
  day: (date) => date,
};

export function entryOf(parts: Part[], rest: Partial<Entry> = {}): Entry {
  const defaults = { sourceId: null, targetId: null, realAccountId: null, refund: false, description: '' };
  return {
    id: 1,
    kind: parts.length > 1 ? 'split' : 'single',
    date: '2026-03-14',
    description: '',
    payee: null,
    version: 1,
    needsReview: false,
    bankTransfer: null,
    bankMovements: [],
    transactions: parts.map((part) => ({ ...defaults, ...part }) as Transaction),
    ...rest,
  };
}

export function rowOf(id: number, rest: Partial<LogRow> = {}): LogRow {
  return {
    ...entryOf([{ amount: id, sourceId: GROCERIES }], { id }),
    matchedAmount: -id,
    balance: null,
    ...rest,
  };
}
