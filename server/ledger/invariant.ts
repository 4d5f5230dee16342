import { MAX_BALANCE } from '../contract/limits.js';
import { msg } from '../contract/message.js';
import type { Money } from '../contract/money.js';
import { Refusal } from '../contract/refusal.js';
import { foreignCurrencies, refuseUnlessSameCurrency } from './currencies.js';
import { balanceTooLarge } from './guards.js';
import type { Ledger, LedgerAccount, LedgerRealAccount } from './ledger.js';

/**
 * A ledger with its stored balances. They are stored separately from the holdings, so the
 * two can be compared.
 */
export interface StoredLedger extends Ledger {
  readonly accounts: ReadonlyMap<number, LedgerAccount & { readonly balance: Money }>;
  readonly realAccounts: ReadonlyMap<number, LedgerRealAccount & { readonly balance: Money }>;
}

/** A defect or damaged data, and never the user's mistake. Its message holds no names or amounts. */
export class InvariantBreach extends Error {
  override readonly name = 'InvariantBreach';
}

export interface CurrencyTotals {
  readonly currency: string;
  real: Money;
  virtual: Money;
}

/** The two totals in each currency, the book's first. */
export function totalsOf(ledger: StoredLedger): CurrencyTotals[] {
  const totals = new Map(
    [null, ...foreignCurrencies(ledger)].map((code) => [
      code,
      { currency: code ?? ledger.currency, real: 0, virtual: 0 },
    ]),
  );
  for (const [side, accounts] of [
    ['real', ledger.realAccounts],
    ['virtual', ledger.accounts],
  ] as const) {
    for (const { currency, balance } of accounts.values()) {
      const own = totals.get(currency);
      if (own) own[side] += balance;
    }
  }
  return [...totals.values()];
}

/** Throws unless the book may be committed as it stands. */
export function checkInvariant(ledger: StoredLedger): void {
  const balances = [...ledger.accounts.values(), ...ledger.realAccounts.values()].map(
    ({ balance }) => balance,
  );
  const totals = totalsOf(ledger);
  if (
    balances.some((balance) => Math.abs(balance) > MAX_BALANCE) ||
    !totals.every(({ real, virtual }) => Number.isSafeInteger(real) && Number.isSafeInteger(virtual))
  ) {
    throw balanceTooLarge();
  }

  const heldIn = new Map<number, Money>();
  for (const { id, balance, currency } of ledger.accounts.values()) {
    if (ledger.holdings.balanceOf(id) !== balance)
      throw new InvariantBreach(`Account ${id} differs from its holdings.`);
    for (const { realAccountId, amount } of ledger.holdings.of(id)) {
      if (ledger.realAccounts.get(realAccountId)?.currency !== currency)
        throw new InvariantBreach(`Account ${id} holds money in another currency.`);
      heldIn.set(realAccountId, (heldIn.get(realAccountId) ?? 0) + amount);
    }
  }
  for (const { id, balance } of ledger.realAccounts.values()) {
    if ((heldIn.get(id) ?? 0) !== balance)
      throw new InvariantBreach(`Real account ${id} differs from its holdings.`);
  }
  for (const { currency, real, virtual } of totals)
    if (real !== virtual)
      throw new InvariantBreach(`The real total differs from the virtual total in ${currency}.`);

  for (const account of ledger.accounts.values()) {
    const realAccount = ledger.realAccounts.get(account.realAccountId ?? 0);
    if (realAccount) refuseUnlessSameCurrency(ledger, [account, realAccount], 'realAccountId');
    refuseHoldingsElsewhere(ledger, account);
    if (account.archived) refuseUnlessEmpty(ledger, account, heldIn);
  }
}

function refuseHoldingsElsewhere(ledger: Ledger, { id, name, realAccountId }: LedgerAccount): void {
  if (realAccountId === null) return;
  const stray = ledger.holdings.of(id).find((share) => share.realAccountId !== realAccountId);
  if (!stray) return;
  const elsewhere = ledger.realAccounts.get(stray.realAccountId)?.name ?? 'another real account';
  throw new Refusal('holdings_elsewhere', msg('account.holdingsElsewhere', { name, elsewhere }), {
    accountId: id,
  });
}

// `heldIn` has a key for each real account that has any holding, even if its holdings add up to zero.
function refuseUnlessEmpty(
  ledger: Ledger,
  { id, name, realAccountId }: LedgerAccount,
  heldIn: ReadonlyMap<number, Money>,
): void {
  if (ledger.holdings.of(id).length > 0) {
    throw new Refusal('account_not_empty', msg('account.notEmpty', { name }), {
      accountId: id,
    });
  }
  if (realAccountId !== null && heldIn.has(realAccountId)) {
    throw new Refusal('account_not_empty', msg('account.holdsPots', { name }), {
      accountId: id,
    });
  }
}
