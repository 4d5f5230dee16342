import { Refusal } from '../contract/refusal.js';
import type { Posting } from '../contract/transactions.js';
import type { StoredEntry, StoredMovement, StoredTransaction } from '../ledger/entry.js';
import type { DbTransaction } from './db-transaction.js';
import { Schema } from './migrations/schema.js';
import { BankMovementModel } from './models/bank-movement.js';
import { EntryModel, type EntryRow } from './models/entry.js';
import type { PostingRow } from './models/posting.js';
import type { TransactionRow } from './models/transaction.js';
import { chunksOf, listOf, type Sql, sql } from './sql.js';

const ENTRIES_PER_QUERY = 1000;
const CONVERTED = sql`convertedAmount`;

/** The entries with these ids, in that order. An unknown id is passed over. */
export async function readEntries(db: DbTransaction, ids: readonly number[]): Promise<StoredEntry[]> {
  const found = new Map<number, StoredEntry>();
  for (const chunk of chunksOf([...new Set(ids)], ENTRIES_PER_QUERY)) {
    const among = sql`IN ${listOf(chunk)}`;
    const rows = await db.selectRows(EntryModel, sql`WHERE id ${among}`);
    for (const entry of await complete(db, rows, among, CONVERTED)) found.set(entry.id, entry);
  }
  return ids.flatMap((id) => found.get(id) ?? []);
}

export async function readEntry(db: DbTransaction, id: number): Promise<StoredEntry> {
  const [entry] = await readEntries(db, [id]);
  if (!entry) throw Refusal.notFound('transaction', id);
  return entry;
}

/** Every entry of the book by id, a bounded number at a time. */
export async function* readAllEntries(db: DbTransaction): AsyncGenerator<StoredEntry[]> {
  // The backup before an upgrade reads a table that lacks the newer columns.
  const converted = (await new Schema(db).hasColumn('transactions', 'convertedAmount'))
    ? CONVERTED
    : sql`NULL`;
  for (let after = 0; ;) {
    const rows = await db.selectRows(
      EntryModel,
      sql`WHERE id > ${after} ORDER BY id LIMIT ${ENTRIES_PER_QUERY}`,
    );
    const last = rows.at(-1);
    if (!last) return;
    yield await complete(db, rows, sql`BETWEEN ${after + 1} AND ${last.id}`, converted);
    after = last.id;
  }
}

/** The postings of the transactions `t` that meet a condition, by the transaction's id. */
export async function readPostings(db: DbTransaction, condition: Sql): Promise<Lists<Posting>> {
  const postings = new Lists<Posting>();
  const rows = await db.select<PostingRow>(sql`
    SELECT p.* FROM transactions t JOIN postings p ON p.transactionId = t.id
    WHERE ${condition} ORDER BY p.accountId, p.realAccountId`);
  for (const { transactionId, accountId, realAccountId, amount } of rows) {
    postings.add(transactionId, { accountId, realAccountId, amount });
  }
  return postings;
}

// Here and below, rows are not copied with `...`, since spreading takes several times as long.
async function complete(
  db: DbTransaction,
  rows: readonly EntryRow[],
  among: Sql,
  converted: Sql,
): Promise<StoredEntry[]> {
  const transactions = await readTransactions(db, among, converted);
  const movements = await readMovements(db, among);
  return rows.map((row) =>
    Object.assign(row, { transactions: transactions.of(row.id), bankMovements: movements.of(row.id) }),
  );
}

async function readTransactions(
  db: DbTransaction,
  among: Sql,
  converted: Sql,
): Promise<Lists<StoredTransaction>> {
  const postings = await readPostings(db, sql`t.entryId ${among}`);
  const rows = await db.select<Omit<TransactionRow, 'date' | 'payeeKey' | 'tags' | 'searchText'>>(sql`
    SELECT entryId, id, kind, note, amount, ${converted} AS convertedAmount, sourceId, targetId, realAccountId, ledgerCase
    FROM transactions WHERE entryId ${among} ORDER BY entryId, id`);
  const transactions = new Lists<StoredTransaction>();
  for (const row of rows) {
    const {
      entryId,
      id,
      kind,
      note,
      amount,
      convertedAmount,
      sourceId,
      targetId,
      realAccountId,
      ledgerCase,
    } = row;
    const transaction = {
      id,
      kind,
      note,
      amount,
      sourceId,
      targetId,
      realAccountId,
      case: ledgerCase,
      postings: postings.of(id),
    };
    transactions.add(entryId, convertedAmount === null ? transaction : { ...transaction, convertedAmount });
  }
  return transactions;
}

async function readMovements(db: DbTransaction, among: Sql): Promise<Lists<StoredMovement>> {
  // With `*`, the backup before an upgrade can read a table that lacks the newer columns.
  const rows = await db.selectRows(
    BankMovementModel,
    sql`WHERE entryId ${among} ORDER BY entryId, realAccountId`,
  );
  const movements = new Lists<StoredMovement>();
  for (const row of rows) {
    const { realAccountId, amount, state, bookedOn, bankId, bankText, importKey, matched, outOfOpening } =
      row;
    movements.add(row.entryId, {
      realAccountId,
      amount,
      state,
      bookedOn,
      bankId,
      bankText,
      importKey,
      matched,
      outOfOpening,
    });
  }
  return movements;
}

class Lists<Item> {
  private readonly lists = new Map<number, Item[]>();

  add(id: number, item: Item): void {
    const list = this.lists.get(id);
    if (list) list.push(item);
    else this.lists.set(id, [item]);
  }

  of(id: number): Item[] {
    return this.lists.get(id) ?? [];
  }
}
