import type { Account, RealAccount } from '@contract/accounts';
import type { Book } from '@contract/book';
import { MIN_DATE } from '@contract/limits';
import type { Problem } from '@contract/refusal';
import { createFeature, createReducer, createSelector, on } from '@ngrx/store';
import { BookActions, type BookContents, ConnectionActions } from './book-actions';
import { UNREACHABLE } from './problem';

export interface BookState {
  readonly book: Book | null;
  readonly accounts: readonly Account[];
  readonly realAccounts: readonly RealAccount[];
  /** Why the last reading failed. What was read before stays in view. */
  readonly bookProblem: Problem | null;
  readonly isReading: boolean;
  readonly signInRequired: boolean;
}

const initialState: BookState = {
  book: null,
  accounts: [],
  realAccounts: [],
  bookProblem: null,
  isReading: false,
  signInRequired: false,
};

export const bookFeature = createFeature({
  name: 'book',
  reducer: createReducer(
    initialState,
    on(BookActions.opened, BookActions.changed, (state): BookState => ({ ...state, isReading: true })),
    on(BookActions.loaded, (_state, contents): BookState => ({ ...initialState, ...inOrder(contents) })),
    on(BookActions.recalled, (state, contents): BookState => ({
      ...state,
      ...inOrder(contents),
      bookProblem: state.bookProblem ?? UNREACHABLE,
    })),
    on(BookActions.loadFailed, (state, { problem }): BookState => ({
      ...state,
      bookProblem: problem,
      isReading: false,
    })),
    on(ConnectionActions.signInRequired, (state): BookState => ({ ...state, signInRequired: true })),
  ),
});

function inOrder({ book, accounts, realAccounts }: BookContents): BookContents {
  return {
    book,
    accounts: accounts.toSorted((a, b) => a.position - b.position || a.id - b.id),
    realAccounts,
  };
}

export const { selectBook, selectAccounts, selectRealAccounts, selectBookProblem, selectSignInRequired } =
  bookFeature;

export const selectIsOffline = createSelector(
  selectBookProblem,
  (problem) => problem?.code === 'unavailable',
);

// No page shows before the book has loaded, so nobody sees these fallbacks.
export const selectCurrency = createSelector(selectBook, (book) => book?.currency ?? 'EUR');
export const selectToday = createSelector(selectBook, (book) => book?.today ?? MIN_DATE);
export const selectMonthStartDay = createSelector(selectBook, (book) => book?.monthStartDay ?? 1);

function byId<Item extends { id: number }>(items: readonly Item[]): ReadonlyMap<number, Item> {
  return new Map(items.map((item) => [item.id, item]));
}

export const selectAccountsById = createSelector(selectAccounts, (accounts) => byId(accounts));
export const selectRealAccountsById = createSelector(selectRealAccounts, (realAccounts) =>
  byId(realAccounts),
);

export const selectOpenAccounts = createSelector(selectAccounts, (accounts) =>
  accounts.filter(({ archived }) => !archived),
);

export const selectPots = createSelector(selectOpenAccounts, (accounts) =>
  accounts.filter(({ realAccountId }) => realAccountId === null),
);

export const selectOpenRealAccounts = createSelector(
  selectRealAccounts,
  selectAccountsById,
  (realAccounts, accounts) =>
    realAccounts.filter(({ accountId }) => accountId === null || !accounts.get(accountId)?.archived),
);

/** All that it takes to name an account, and to tell the currency of an amount. */
export interface KnownAccounts {
  readonly currency: string;
  readonly accounts: ReadonlyMap<number, Account>;
  readonly realAccounts: ReadonlyMap<number, RealAccount>;
}

export const selectKnownAccounts = createSelector(
  selectCurrency,
  selectAccountsById,
  selectRealAccountsById,
  (currency, accounts, realAccounts): KnownAccounts => ({ currency, accounts, realAccounts }),
);

/** The book's first. */
export const selectCurrencies = createSelector(
  selectBook,
  (book) => book?.totals.map(({ currency }) => currency) ?? [],
);
export const selectIsMixed = createSelector(selectCurrencies, (currencies) => currencies.length > 1);
