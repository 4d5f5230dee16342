import type { Account, RealAccount, RealAccountKind } from '@contract/accounts';
import type { Book } from '@contract/book';
import type { Problem } from '@contract/refusal';
import type { BookContents } from '../book-actions';

export const [CHECKING, SAVINGS, CARD, GROCERIES, FUN, HOLIDAY, OLD_POT] = [1, 2, 3, 4, 5, 6, 7];
export const [REAL_CHECKING, REAL_SAVINGS, REAL_CARD] = [11, 12, 13];

function account(
  id: number,
  name: string,
  held: Record<number, number>,
  rest: Partial<Account> = {},
): Account {
  const holdings = Object.entries(held).map(([real, amount]) => ({ realAccountId: Number(real), amount }));
  const balance = holdings.reduce((sum, { amount }) => sum + amount, 0);
  return {
    id,
    name,
    realAccountId: null,
    currency: 'EUR',
    balance,
    archived: false,
    potGroup: null,
    position: id,
    holdings,
    ...rest,
  };
}

/** Groceries has paid by card, and Fun is overspent. */
export function sampleBook(book: Partial<Book> = {}): BookContents {
  const accounts = [
    account(CHECKING, 'Checking', { [REAL_CHECKING]: 50_00 }, { realAccountId: REAL_CHECKING }),
    account(SAVINGS, 'Savings', { [REAL_SAVINGS]: 500_00 }, { realAccountId: REAL_SAVINGS }),
    account(CARD, 'Card', { [REAL_CARD]: -20_00 }, { realAccountId: REAL_CARD }),
    account(
      GROCERIES,
      'Groceries',
      { [REAL_CHECKING]: 200_00, [REAL_CARD]: -80_00 },
      { potGroup: 'Everyday' },
    ),
    account(FUN, 'Fun', { [REAL_CHECKING]: -60_00 }, { potGroup: 'Everyday' }),
    account(HOLIDAY, 'Holiday', { [REAL_SAVINGS]: 300_00 }),
    account(OLD_POT, 'Old pot', {}, { archived: true }),
  ];
  const real = (id: number, name: string, kind: RealAccountKind, accountId: number): RealAccount => {
    const holdings = accounts.flatMap((holder) =>
      holder.holdings
        .filter(({ realAccountId }) => realAccountId === id)
        .map(({ amount }) => ({ accountId: holder.id, amount })),
    );
    return {
      id,
      name,
      kind,
      currency: 'EUR',
      accountId,
      holdings,
      balance: holdings.reduce((sum, { amount }) => sum + amount, 0),
    };
  };
  return {
    book: {
      currency: 'EUR',
      timeZone: 'UTC',
      monthStartDay: 1,
      today: '2026-03-15',
      realTotal: 890_00,
      virtualTotal: 890_00,
      totals: [{ currency: 'EUR', real: book.realTotal ?? 890_00, virtual: book.virtualTotal ?? 890_00 }],
      netWorth: 890_00,
      transactionCount: 9,
      revision: 1,
      ...book,
    },
    accounts,
    realAccounts: [
      real(REAL_CHECKING, 'Checking', 'bank', CHECKING),
      real(REAL_SAVINGS, 'Savings', 'bank', SAVINGS),
      real(REAL_CARD, 'Card', 'card', CARD),
    ],
  };
}

export function sampleAccount(id: number) {
  return sampleBook().accounts.find((candidate) => candidate.id === id) as Account;
}

/** The store's state once that book has loaded. */
export function sampleState(contents = sampleBook()) {
  return { book: { ...contents, bookProblem: null, signInRequired: false } };
}

export function problem(code: Problem['code'], rest: Partial<Problem> = {}): Problem {
  return { title: code, status: 409, code, detail: `Refused as ${code}.`, ...rest };
}
