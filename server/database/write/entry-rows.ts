import { findTags, foldText, truncate } from '../../contract/text.js';
import type { StoredEntry, StoredTransaction } from '../../ledger/entry.js';
import type { DbTransaction } from '../db-transaction.js';
import { BankMovementModel, type MovementRow } from '../models/bank-movement.js';
import { EntryModel } from '../models/entry.js';
import { PostingModel } from '../models/posting.js';
import { TransactionModel, type TransactionRow } from '../models/transaction.js';
import { chunksOf, listOf, sql } from '../sql.js';

const MAX_KEY_LENGTH = 255;
const IDS_PER_DELETE = 1000;

export function payeeKeyOf(payee: string | null): string {
  return payee === null ? '' : truncate(foldText(payee), MAX_KEY_LENGTH).trim();
}

export function tagsOf(
  { description }: Pick<StoredEntry, 'description'>,
  { note }: Pick<StoredTransaction, 'note'>,
): string[] {
  return findTags(`${description} ${note}`);
}

/** The columns by which the log finds a transaction. */
export function findingColumnsOf(
  entry: Pick<StoredEntry, 'payee' | 'description'>,
  transaction: Pick<StoredTransaction, 'note'>,
  bankTexts: readonly (string | null)[],
): Pick<TransactionRow, 'payeeKey' | 'tags' | 'searchText'> {
  const tags = tagsOf(entry, transaction);
  const texts = new Set([entry.payee, entry.description, transaction.note, ...bankTexts].filter(Boolean));
  return {
    payeeKey: payeeKeyOf(entry.payee),
    tags: tags.length > 0 ? ` ${tags.join(' ')} ` : '',
    searchText: foldText([...texts].join(' ')),
  };
}

function transactionRowsOf(entry: StoredEntry): TransactionRow[] {
  const bankTexts = entry.bankMovements.map(({ bankText }) => bankText);
  return entry.transactions.map((transaction) => {
    const { id, kind, amount, convertedAmount = null, sourceId, targetId, realAccountId, note } = transaction;
    const { payeeKey, tags, searchText } = findingColumnsOf(entry, transaction, bankTexts);
    return {
      id,
      entryId: entry.id,
      date: entry.date,
      kind,
      amount,
      convertedAmount,
      sourceId,
      targetId,
      realAccountId,
      ledgerCase: transaction.case,
      payeeKey,
      tags,
      searchText,
      note,
    };
  });
}

function movementRowsOf({ id, date, transactions, bankMovements }: StoredEntry): MovementRow[] {
  const isTransfer = transactions.every(({ kind }) => kind === 'transfer');
  return bankMovements.map((movement) => ({ entryId: id, date, isTransfer, ...movement }));
}

export async function insertEntryRows(db: DbTransaction, added: readonly StoredEntry[]): Promise<void> {
  const postingRows = added.flatMap((entry) =>
    entry.transactions.flatMap(({ id, postings }) =>
      postings.map((posting) => ({ transactionId: id, ...posting })),
    ),
  );
  await db.bulkInsert(EntryModel, added);
  await db.bulkInsert(TransactionModel, added.flatMap(transactionRowsOf));
  await db.bulkInsert(PostingModel, postingRows);
  await db.bulkInsert(BankMovementModel, added.flatMap(movementRowsOf));
}

export async function deleteEntryRows(db: DbTransaction, removed: readonly StoredEntry[]): Promise<void> {
  for (const chunk of chunksOf(removed, IDS_PER_DELETE)) {
    const entryIds = listOf(chunk.map(({ id }) => id));
    const transactionIds = listOf(chunk.flatMap((entry) => entry.transactions.map(({ id }) => id)));
    await db.execute(sql`DELETE FROM bank_movements WHERE entryId IN ${entryIds}`);
    await db.execute(sql`DELETE FROM postings WHERE transactionId IN ${transactionIds}`);
    await db.execute(sql`DELETE FROM transactions WHERE id IN ${transactionIds}`);
    await db.execute(sql`DELETE FROM entries WHERE id IN ${entryIds}`);
  }
}
