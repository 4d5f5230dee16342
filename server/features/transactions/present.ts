import type { Entry } from '../../contract/entries.js';
import type { Transaction, TransactionPreview } from '../../contract/transactions.js';
import type { Decision } from '../../ledger/decide.js';
import type { StoredEntry, StoredTransaction } from '../../ledger/entry.js';
import { bankMovementsOf } from '../../ledger/postings.js';

// A page presents a hundred of these, so the fields of the parts are spelled out: `...` with further fields takes several times as long.

export function presentEntry(entry: StoredEntry): Entry {
  return {
    ...entry,
    transactions: entry.transactions.map((transaction) => presentTransaction(entry, transaction)),
    bankMovements: entry.bankMovements.map((movement) => {
      const { realAccountId, amount, state, bookedOn, bankId, bankText, outOfOpening } = movement;
      return { realAccountId, amount, state, bookedOn, bankId, bankText, outOfOpening };
    }),
  };
}

export function presentTransaction(
  entry: Pick<StoredEntry, 'id' | 'kind' | 'date' | 'description' | 'payee' | 'version'>,
  transaction: StoredTransaction,
): Transaction {
  const isSingle = entry.kind === 'single';
  const decision = presentDecision(transaction);
  return {
    id: transaction.id,
    date: entry.date,
    description: isSingle ? entry.description : transaction.note,
    amount: transaction.amount,
    convertedAmount: decision.convertedAmount,
    sourceId: transaction.sourceId,
    targetId: transaction.targetId,
    version: entry.version,
    payee: entry.payee,
    refund: transaction.kind === 'refund',
    opening: transaction.kind === 'opening',
    groupId: isSingle ? null : entry.id,
    realAccountId: decision.realAccountId,
    case: decision.case,
    postings: decision.postings,
    bankMovements: decision.bankMovements,
  };
}

export function presentDecision({
  convertedAmount,
  realAccountId,
  postings,
  case: ledgerCase,
}: Decision): TransactionPreview {
  return {
    realAccountId,
    case: ledgerCase,
    convertedAmount: convertedAmount ?? null,
    postings: [...postings],
    bankMovements: bankMovementsOf(postings),
  };
}
