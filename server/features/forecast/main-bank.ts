import type { LedgerRows } from '../../database/read-ledger.js';
import { type Side, sideOf } from '../../ledger/bank-transfer.js';
import { isBankOrWallet, isInUse, isOpenPot } from '../../ledger/ledger.js';

/**
 * The fallback for money with no real account: the fullest open bank account, or else the fullest wallet.
 */
export function mainBankOf(ledger: LedgerRows): Side | undefined {
  const [bank] = [...ledger.realAccounts.values()]
    .filter(({ id }) => isBankOrWallet(ledger, id) && isInUse(ledger, id))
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
    bankId !== null && isInUse(ledger, bankId) ? sideOf(ledger, bankId, 'realAccountId') : mainBankOf(ledger);
  return bank && isOpenPot(ledger, accountId) ? { ...bank, accountId } : bank;
}
