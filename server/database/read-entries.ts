import { Refusal } from '../contract/refusal.js';
import type { Posting } from '../contract/transactions.js';
import type { StoredEntry, StoredMovement, StoredTransaction } from '../ledger/entry.js';
import type { Session } from './session.js';
import { chunksOf, identifier, listOf, type Sql, sql } from './sql.js';
import { bankMovements, entries, type EntryRow, type PostingRow } from './tables/log.js';

const ENTRIES_PER_QUERY = 1000;

/** The entries with these ids, in that order. An unknown id is passed over. */
export async function readEntries(session: Session, ids: readonly number[]): Promise<StoredEntry[]> {
  const found = new Map<number, StoredEntry>();
  for (const chunk of chunksOf([...new Set(ids)], ENTRIES_PER_QUERY)) {
    const among = sql`IN ${listOf(chunk)}`;
    const rows = await session.selectFrom(entries, sql`WHERE id ${among}`);
    for (const entry of await complete(session, rows, among)) found.set(entry.id, entry);
  }
  return ids.flatMap((id) => found.get(id) ?? []);
}

export async function readEntry(session: Session, id: number): Promise<StoredEntry> {
  const [entry] = await readEntries(session, [id]);
  if (!entry) throw Refusal.notFound('transaction', id);
  return entry;
}

/** Every entry of the book by id, a bounded number at a time. */
export async function* readAllEntries(session: Session): AsyncGenerator<StoredEntry[]> {
  for (let after = 0; ;) {
    const rows = await session.selectFrom(
      entries,
      sql`WHERE id > ${after} ORDER BY id LIMIT ${ENTRIES_PER_QUERY}`,
    );
    const last = rows.at(-1);
    if (!last) return;
    yield await complete(session, rows, sql`BETWEEN ${after + 1} AND ${last.id}`);
    after = last.id;
  }
}

type TransactionColumns = Omit<StoredTransaction, 'postings'> & { entryId: number };

async function complete(session: Session, rows: readonly EntryRow[], among: Sql): Promise<StoredEntry[]> {
  const postings = new Lists<Posting>();
  const postingRows = await session.select<PostingRow>(sql`
    SELECT p.* FROM transactions t JOIN postings p ON p.transactionId = t.id
    WHERE t.entryId ${among} ORDER BY p.accountId, p.realAccountId`);
  for (const { transactionId, accountId, realAccountId, amount } of postingRows) {
    postings.add(transactionId, { accountId, realAccountId, amount });
  }

  const transactions = new Lists<StoredTransaction>();
  const transactionRows = await session.select<TransactionColumns>(sql`
    SELECT entryId, id, kind, note, amount, sourceId, targetId, realAccountId, ledgerCase AS ${identifier('case')}
    FROM transactions WHERE entryId ${among} ORDER BY entryId, id`);
  for (const { entryId, ...transaction } of transactionRows) {
    transactions.add(entryId, { ...transaction, postings: postings.of(transaction.id) });
  }

  const movements = new Lists<StoredMovement>();
  const movementRows = await session.selectFrom(
    bankMovements,
    sql`WHERE entryId ${among} ORDER BY entryId, realAccountId`,
  );
  for (const {
    entryId,
    realAccountId,
    amount,
    state,
    bookedOn,
    bankId,
    bankText,
    importKey,
  } of movementRows) {
    movements.add(entryId, { realAccountId, amount, state, bookedOn, bankId, bankText, importKey });
  }

  return rows.map((row) => ({
    ...row,
    transactions: transactions.of(row.id),
    bankMovements: movements.of(row.id),
  }));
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
