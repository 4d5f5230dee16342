import type { LedgerRows } from '../../database/read-ledger.js';
import { type Side, sideOf } from '../../ledger/bank-transfer.js';
import { isBankOrWallet, isInUse, isOpenPot } from '../../ledger/ledger.js';

/** Where money goes that has no account of its own: the open bank account or wallet that holds most. */
export function mainBankOf(ledger: LedgerRows): Side | undefined {
  const [bank] = [...ledger.realAccounts.values()]
    .filter(({ id }) => isBankOrWallet(ledger, id) && isInUse(ledger, id))
    .sort((a, b) => Number(b.kind === 'bank') - Number(a.kind === 'bank') || b.balance - a.balance);
  return bank && sideOf(ledger, bank.id, 'realAccountId');
}

/** The holding that a payment would go through, also where its account has been closed or deleted since. */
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
