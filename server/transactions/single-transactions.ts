// The routes under /transactions see one transaction at a time, and leave groups to those under /entries.
import { forItem, Refusal } from '../contract/refusal.js';
import { plural } from '../contract/text.js';
import type { NewTransaction, Transaction, TransactionPatch } from '../contract/transactions.js';
import { readEntry } from '../database/read-entries.js';
import type { Session } from '../database/session.js';
import { sql } from '../database/sql.js';
import type { Write } from '../database/write/write.js';
import type { StoredEntry } from '../ledger/entry.js';
import { describeEntry } from './describe-entry.js';
import { draftOfTransaction } from './draft.js';
import { presentTransaction } from './present.js';
import { editEntry, recordEntry, refuseIfStale } from './save-entry.js';

export async function readTransaction(session: Session, id: number): Promise<Transaction> {
  return transactionIn(await readEntryAround(session, id), id);
}

export function recordTransaction(write: Write, request: NewTransaction): Transaction {
  const entry = recordEntry(write, draftOfTransaction(request));
  describeEntry(write, 'Recorded', entry);
  return transactionIn(entry, entry.id);
}

export function recordBatch(write: Write, requests: readonly NewTransaction[]): void {
  requests.forEach((request, index) =>
    forItem('transactions', index, () => recordEntry(write, draftOfTransaction(request))),
  );
  write.describe(`Recorded ${plural(requests.length, 'transaction')}`);
}

export async function editTransaction(
  write: Write,
  id: number,
  patch: TransactionPatch,
): Promise<Transaction> {
  const { version, confirm, ...changes } = patch;
  const before = await readSingle(write, id);
  const current = transactionIn(before, id);
  refuseIfStale(before, version, current);

  const { date, description, payee, amount, sourceId, targetId } = { ...current, ...changes };
  // A refund that stops being an income stops being a refund.
  const { realAccountId, refund = current.refund && sourceId === null } = changes;
  const draft = draftOfTransaction({
    date,
    description,
    payee,
    amount,
    sourceId,
    targetId,
    realAccountId,
    refund,
  });
  const after = editEntry(write, before, draft, { confirm });
  describeEntry(write, 'Edited', after);
  return transactionIn(after, id);
}

export async function deleteTransaction(write: Write, id: number, confirm?: boolean): Promise<void> {
  const entry = await readSingle(write, id);
  write.replaceEntry(entry, null, { confirm });
  describeEntry(write, 'Deleted', entry);
}

function transactionIn(entry: StoredEntry, id: number): Transaction {
  const transaction = entry.transactions.find((candidate) => candidate.id === id);
  if (!transaction) throw Refusal.notFound('transaction', id);
  return presentTransaction(entry, transaction);
}

async function readSingle(session: Session, id: number): Promise<StoredEntry> {
  const entry = await readEntryAround(session, id);
  if (entry.kind === 'single') return entry;
  throw new Refusal(
    'part_of_group',
    `This transaction is part of a group. Change the whole group at /api/entries/${entry.id}.`,
  );
}

async function readEntryAround(session: Session, id: number): Promise<StoredEntry> {
  const [row] = await session.select<{ entryId: number }>(
    sql`SELECT entryId FROM transactions WHERE id = ${id}`,
  );
  if (!row) throw Refusal.notFound('transaction', id);
  return readEntry(session, row.entryId);
}
