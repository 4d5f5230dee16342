import { accountCurrency, realAccountCurrency } from '../../contract/currencies.js';
import type { LedgerRows } from '../../database/read-ledger.js';
import { isBankOrWallet, isInUse, isOpenPot, type Side, sideOf } from '../../ledger/ledger.js';

/**
 * The fallback for money with no real account: the fullest open bank account, or else the fullest wallet.
 */
export function mainBankOf(ledger: LedgerRows, currency: string): Side | undefined {
  const [bank] = [...ledger.realAccounts.values()]
    .filter(
      ({ id }) =>
        isBankOrWallet(ledger, id) && isInUse(ledger, id) && realAccountCurrency(ledger, id) === currency,
    )
    .sort((a, b) => Number(b.kind === 'bank') - Number(a.kind === 'bank') || b.balance - a.balance);
  return bank && sideOf(ledger, bank.id, 'realAccountId');
}

/**
 * The holding that a payment would go through. For a closed or deleted real account, the main bank steps in.
 */
export function payingHolding(
  ledger: LedgerRows,
  accountId: number,
  realAccountId: number | null,
): Side | undefined {
  const bankId = ledger.accounts.get(accountId)?.realAccountId ?? realAccountId;
  const bank =
    bankId !== null && isInUse(ledger, bankId)
      ? sideOf(ledger, bankId, 'realAccountId')
      : mainBankOf(
          ledger,
          bankId === null ? accountCurrency(ledger, accountId) : realAccountCurrency(ledger, bankId),
        );
  // A pot holds nothing in another currency, where the bank's free money pays.
  const canHold =
    isOpenPot(ledger, accountId) &&
    accountCurrency(ledger, accountId) === realAccountCurrency(ledger, bank?.realAccountId);
  return bank && canHold ? { ...bank, accountId } : bank;
}
