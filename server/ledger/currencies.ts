import { msg } from '../contract/message.js';
import { Refusal } from '../contract/refusal.js';
import type { Ledger } from './ledger.js';

interface Denominated {
  readonly name: string;
  readonly currency: string | null;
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
