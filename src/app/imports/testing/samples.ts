import type { Account } from '@contract/accounts';
import type { Entry } from '@contract/entries';
import type { ImportFile, ReviewItem } from '@contract/imports';

export const words = {
  known: () => ({ accounts: new Map([[1, { realAccountId: 11 }]]) }),
  account: (id: number) => `Account ${id}`,
  day: (date: string) => date,
  money: (amount: number) => `€${amount}`,
};

export const ROW = {
  date: '2026-03-01',
  amount: -300,
  description: 'Bakery',
  payee: '',
  bankId: null,
  line: 2,
};

export function file(changes: Partial<ImportFile> = {}, accounts = ['Giro']): ImportFile {
  const balances = { opening: null, closing: null, closingDate: null };
  return {
    format: 'csv',
    statements: accounts.map((account) => ({ account, currency: 'EUR', ...balances, rows: [ROW] })),
    realAccountIds: accounts.map(() => null),
    layout: { format: 'csv', corrections: {}, mapping: {} },
    warnings: [],
    warningMessages: [],
    unreadable: [],
    questions: [],
    table: null,
    ...changes,
  };
}

/** An imported row of the real account 1, whose connected account is 1 too. */
export function item(
  id: number,
  amount = -300,
  more: Partial<ReviewItem> = {},
  realAccountId = 1,
): ReviewItem {
  const entry = {
    id,
    kind: 'single',
    date: '2026-03-01',
    description: `Row ${id}`,
    payee: null,
    version: 1,
    transactions: [amount < 0 ? { sourceId: realAccountId } : { targetId: realAccountId }],
    bankMovements: [{ realAccountId, amount }],
  };
  return { entry: entry as Entry, opposite: null, likelyAccountId: null, ...more };
}

export const ACCOUNTS = [
  { id: 1, name: 'Checking', realAccountId: 1, balance: 0 },
  { id: 2, name: 'Savings', realAccountId: 2, balance: 0 },
  { id: 3, name: 'Food', realAccountId: null, balance: 0 },
  { id: 4, name: 'Fun', realAccountId: null, balance: 0 },
] as Account[];
