// An amount is in the currency of the account that it belongs to. These functions say which that is.
import { msg } from '../contract/message.js';
import { Refusal } from '../contract/refusal.js';
import type { Flow } from './decide.js';
import type { Ledger } from './ledger.js';

interface Denominated {
  readonly name: string;
  readonly currency: string | null;
}

type Route = Partial<Pick<Flow, 'sourceId' | 'targetId' | 'realAccountId'>>;

export function accountCurrency(ledger: Ledger, id: number | null | undefined): string {
  return ledger.accounts.get(id ?? 0)?.currency ?? ledger.currency;
}

export function realAccountCurrency(ledger: Ledger, id: number | null | undefined): string {
  return ledger.realAccounts.get(id ?? 0)?.currency ?? ledger.currency;
}

/** The currency of a flow's `amount`: the source's for a transfer, and the bank's for an income or expense. */
export function amountCurrency(ledger: Ledger, { sourceId, targetId, realAccountId }: Route): string {
  return realAccountId && !(sourceId && targetId)
    ? realAccountCurrency(ledger, realAccountId)
    : accountCurrency(ledger, sourceId ?? targetId);
}

/** The currency of a flow's `convertedAmount`: the target's, or for an expense the source's. */
export function convertedCurrency(ledger: Ledger, { sourceId, targetId }: Route): string {
  return accountCurrency(ledger, targetId ?? sourceId);
}

export function crossesCurrencies(ledger: Ledger, route: Route): boolean {
  return amountCurrency(ledger, route) !== convertedCurrency(ledger, route);
}

/** The currencies of the accounts other than the book's own, in alphabetical order. */
export function foreignCurrencies({ accounts, realAccounts }: Ledger): string[] {
  const codes = new Set<string>();
  for (const all of [accounts, realAccounts])
    for (const { currency } of all.values()) if (currency !== null) codes.add(currency);
  return [...codes].sort();
}

export function isMixed(ledger: Ledger): boolean {
  return foreignCurrencies(ledger).length > 0;
}

export function foreignAccountIds({ accounts }: Pick<Ledger, 'accounts'>): number[] {
  return [...accounts.values()].filter(({ currency }) => currency !== null).map(({ id }) => id);
}

/** The part of a book that is in one currency, which is a ledger of its own. */
export function inCurrency<Whole extends Ledger>(ledger: Whole, currency: string): Whole {
  const own = <Item extends Denominated>(all: ReadonlyMap<number, Item>): Map<number, Item> =>
    new Map([...all].filter(([, item]) => (item.currency ?? ledger.currency) === currency));
  return { ...ledger, accounts: own(ledger.accounts), realAccounts: own(ledger.realAccounts) };
}

export function refuseUnlessSameCurrency(
  ledger: Ledger,
  [first, second]: readonly [Denominated, Denominated],
  field: string,
  key: 'currency.differs' | 'currency.intoPot' = 'currency.differs',
): void {
  if (first.currency === second.currency) return;
  const named = ({ name, currency }: Denominated): { name: string; currency: string } => ({
    name,
    currency: currency ?? ledger.currency,
  });
  throw Refusal.ofField('currency_mismatch', field, msg(key, { a: named(first), b: named(second) }));
}
