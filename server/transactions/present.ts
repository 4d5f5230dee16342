import type { Entry } from '../contract/entries.js';
import type { Transaction, TransactionPreview } from '../contract/transactions.js';
import type { Decision } from '../ledger/decide.js';
import type { StoredEntry, StoredTransaction } from '../ledger/entry.js';
import { bankMovementsOf } from '../ledger/postings.js';

export function presentEntry(entry: StoredEntry): Entry {
  return {
    ...entry,
    transactions: entry.transactions.map((transaction) => presentTransaction(entry, transaction)),
    bankMovements: entry.bankMovements.map(({ importKey, ...movement }) => movement),
  };
}

export function presentTransaction(entry: StoredEntry, transaction: StoredTransaction): Transaction {
  const isSingle = entry.kind === 'single';
  return {
    id: transaction.id,
    date: entry.date,
    description: isSingle ? entry.description : transaction.note,
    amount: transaction.amount,
    sourceId: transaction.sourceId,
    targetId: transaction.targetId,
    version: entry.version,
    payee: entry.payee,
    refund: transaction.kind === 'refund',
    opening: transaction.kind === 'opening',
    groupId: isSingle ? null : entry.id,
    ...presentDecision(transaction),
  };
}

export function presentDecision({ realAccountId, postings, case: ledgerCase }: Decision): TransactionPreview {
  return {
    realAccountId,
    case: ledgerCase,
    postings: [...postings],
    bankMovements: bankMovementsOf(postings),
  };
}
