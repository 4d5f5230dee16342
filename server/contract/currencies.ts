// An amount is in the currency of the account that it belongs to. These functions say which that is.
import type { Part } from './entries.js';
import { groupBy } from './lists.js';
import type { LogFilter } from './log.js';
import type { Amount } from './messages/formats.js';
import { type Money, sumAmounts } from './money.js';

type Denominations = ReadonlyMap<number, { readonly currency: string | null }>;

/** A book's currency, and those of its accounts. Null stands for the book's. */
export interface Currencies {
  readonly currency: string;
  readonly accounts: Denominations;
  readonly realAccounts: Denominations;
}

type Route = Pick<Part, 'sourceId' | 'targetId' | 'realAccountId'>;

export function accountCurrency(book: Currencies, id: number | null | undefined): string {
  return book.accounts.get(id ?? 0)?.currency ?? book.currency;
}

export function realAccountCurrency(book: Currencies, id: number | null | undefined): string {
  return book.realAccounts.get(id ?? 0)?.currency ?? book.currency;
}

/** The currency of a flow's `amount`: the source's for a transfer, and the bank's for an income or expense. */
export function amountCurrency(book: Currencies, { sourceId, targetId, realAccountId }: Route): string {
  return realAccountId && !(sourceId && targetId)
    ? realAccountCurrency(book, realAccountId)
    : accountCurrency(book, sourceId ?? targetId);
}

/** The currency of a flow's `convertedAmount`: the target's, or for an expense the source's. */
export function convertedCurrency(book: Currencies, { sourceId, targetId }: Route): string {
  return accountCurrency(book, targetId ?? sourceId);
}

export function crossesCurrencies(book: Currencies, route: Route): boolean {
  return amountCurrency(book, route) !== convertedCurrency(book, route);
}

/** The currency of a log's sums: that of the filtered account, else of the filtered real account, else of the book. */
export function currencyOfLog(book: Currencies, { accountId, realAccountId }: LogFilter): string {
  return accountId === undefined
    ? realAccountCurrency(book, realAccountId)
    : accountCurrency(book, accountId);
}

/** One sum for each currency, in the order of their first use. */
export function sumByCurrency(amounts: Iterable<Amount>): Amount[] {
  return [...groupBy(amounts, ({ currency }) => currency)].map(([currency, alike]) => ({
    amount: sumAmounts(alike),
    currency,
  }));
}

/** What some parts come to. Of parts in several currencies, only those in that of the first count. */
export function totalOfParts<Counted extends Part>(
  book: Currencies,
  parts: readonly Counted[],
  amountOf: (part: Counted) => Money = ({ amount }) => amount,
): Amount {
  const [total] = sumByCurrency(
    parts.map((part) => ({ amount: amountOf(part), currency: amountCurrency(book, part) })),
  );
  return total ?? { amount: 0, currency: book.currency };
}
