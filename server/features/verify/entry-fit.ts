import { isDeepStrictEqual } from 'node:util';
import { sumAmounts } from '../../contract/money.js';
import { effectOn, postingsOf, type StoredEntry, type StoredTransaction } from '../../ledger/entry.js';
import { bankMovementsOf } from '../../ledger/postings.js';

/** The same test as `checkPostings`, for a transaction in memory. */
export function postingsFit(transaction: StoredTransaction): boolean {
  const { amount, sourceId, targetId, realAccountId, postings } = transaction;
  if (transaction.convertedAmount !== undefined && transaction.kind !== 'transfer')
    return foreignPaymentFits(transaction);
  const taken = postings.filter((posting) => posting.accountId === sourceId && posting.amount < 0);
  const given = postings.filter((posting) => posting.accountId === targetId && posting.amount > 0);
  return (
    kindFits(transaction) &&
    taken.length + given.length === postings.length &&
    (sourceId === null || sumAmounts(taken) === -amount) &&
    (targetId === null || sumAmounts(given) === effectOn(targetId, transaction)) &&
    (transaction.kind === 'transfer' || postings.every((posting) => posting.realAccountId === realAccountId))
  );
}

/** The pot gains or loses the converted amount, and only the bank that pays sees anything. */
function foreignPaymentFits(transaction: StoredTransaction): boolean {
  const { sourceId, targetId, realAccountId, postings } = transaction;
  const potId = sourceId ?? targetId;
  const amount = effectOn(null, transaction);
  return (
    kindFits(transaction) &&
    sumAmounts(postings.filter(({ accountId }) => accountId === potId)) === effectOn(potId, transaction) &&
    isDeepStrictEqual(bankMovementsOf(postings), amount === 0 ? [] : [{ realAccountId, amount }])
  );
}

export function movementsFit(entry: StoredEntry): boolean {
  const stored = entry.bankMovements.map(({ realAccountId, amount }) => ({ realAccountId, amount }));
  return isDeepStrictEqual(stored, bankMovementsOf(postingsOf(entry)));
}

function kindFits({ sourceId, targetId, kind, case: ledgerCase }: StoredTransaction): boolean {
  if (sourceId === targetId) return false;
  if (sourceId === null) return ledgerCase === 'E' && kind !== 'expense' && kind !== 'transfer';
  if (targetId === null) return ledgerCase === 'F' && (kind === 'expense' || kind === 'opening');
  return ledgerCase < 'E' && kind === 'transfer';
}
