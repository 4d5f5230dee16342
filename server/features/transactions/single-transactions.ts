// The routes under /transactions see one transaction at a time, and leave groups to those under /entries.
import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import type { Transaction, TransactionPatch } from '../../contract/transactions.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { TransactionModel } from '../../database/models/transaction.js';
import { readEntry } from '../../database/read-entries.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import type { StoredEntry } from '../../ledger/entry.js';
import { describeEntry } from './describe-entry.js';
import { draftOfTransaction } from './draft.js';
import { rememberDeleted } from './dropped-rows.js';
import { presentTransaction } from './present.js';
import { editEntry, refuseIfStale } from './save-entry.js';

export async function readTransaction(db: DbTransaction, id: number): Promise<Transaction> {
  return transactionIn(await readEntryAround(db, id), id);
}

export function editTransaction(
  write: UnitOfWork,
  before: StoredEntry,
  patch: TransactionPatch,
): StoredEntry {
  const { version, confirm, ...changes } = patch;
  const current = transactionIn(before, before.id);
  refuseIfStale(before, version, current);

  const { date, description, payee, amount, sourceId, targetId } = { ...current, ...changes };
  // A refund that stops being an income stops being a refund.
  const { realAccountId, convertedAmount, refund = current.refund && sourceId === null } = changes;
  const draft = draftOfTransaction({
    date,
    description,
    payee,
    amount,
    convertedAmount,
    sourceId,
    targetId,
    realAccountId,
    refund,
  });
  return editEntry(write, before, draft, { confirm });
}

export async function deleteTransaction(write: UnitOfWork, id: number, confirm?: boolean): Promise<void> {
  const entry = await readSingle(write, id);
  write.replaceEntry(entry, null, { confirm });
  await rememberDeleted(write, [entry]);
  describeEntry(write, 'Deleted', entry);
}

export function transactionIn(entry: StoredEntry, id: number): Transaction {
  const transaction = entry.transactions.find((candidate) => candidate.id === id);
  if (!transaction) throw Refusal.notFound('transaction', id);
  return presentTransaction(entry, transaction);
}

export async function readSingle(db: DbTransaction, id: number): Promise<StoredEntry> {
  const entry = await readEntryAround(db, id);
  if (entry.kind === 'single') return entry;
  throw new Refusal('part_of_group', msg('entry.partOfGroup', { id: entry.id }));
}

async function readEntryAround(db: DbTransaction, id: number): Promise<StoredEntry> {
  const row = await db.findByPk(TransactionModel, id);
  if (!row) throw Refusal.notFound('transaction', id);
  return readEntry(db, row.entryId);
}
