import type { Posting } from '../../contract/transactions.js';
import { foreignAccountIds } from '../../ledger/currencies.js';
import { postingsOf, type StoredEntry } from '../../ledger/entry.js';
import { reversed } from '../../ledger/holdings.js';
import type { Ledger } from '../../ledger/ledger.js';
import { netPostings } from '../../ledger/postings.js';
import type { DbTransaction } from '../db-transaction.js';
import { AccountModel } from '../models/account.js';
import { CounterModel } from '../models/counter.js';
import { HoldingModel } from '../models/holding.js';
import type { ModelClass } from '../models/model-class.js';
import { RealAccountModel } from '../models/real-account.js';
import { identifier, joinSql, listOf, sql } from '../sql.js';
import { deleteEntryRows, insertEntryRows } from './entry-rows.js';
import { SummaryDelta } from './summary-delta.js';

/** Takes entries out of the log and puts others in, along with all that is derived from them. */
export async function storeEntries(
  db: DbTransaction,
  removed: readonly StoredEntry[],
  added: readonly StoredEntry[],
  ledger: Pick<Ledger, 'accounts'>,
): Promise<void> {
  await deleteEntryRows(db, removed);
  await insertEntryRows(db, added);

  const summaries = new SummaryDelta(new Set(foreignAccountIds(ledger)));
  for (const entry of removed) summaries.count(entry, -1);
  for (const entry of added) summaries.count(entry, 1);
  await summaries.store(db);

  const growth = countTransactions(added) - countTransactions(removed);
  if (growth !== 0)
    await db.bulkInsert(CounterModel, [{ name: 'transactionCount', value: growth }], { addTo: ['value'] });

  await post(db, netPostings([...reversed(removed.flatMap(postingsOf)), ...added.flatMap(postingsOf)]));
}

// Adds to the stored amounts. Overwriting them would hide damage from the invariant check.
async function post(db: DbTransaction, change: readonly Posting[]): Promise<void> {
  if (change.length === 0) return;
  await db.bulkInsert(HoldingModel, change, { addTo: ['amount'] });
  await db.execute(sql`DELETE FROM holdings WHERE amount = 0`);
  await addToBalances(db, AccountModel, change, 'accountId');
  await addToBalances(db, RealAccountModel, change, 'realAccountId');
}

async function addToBalances(
  db: DbTransaction,
  model: ModelClass,
  change: readonly Posting[],
  key: 'accountId' | 'realAccountId',
): Promise<void> {
  const sums = new Map<number, number>();
  for (const posting of change) sums.set(posting[key], (sums.get(posting[key]) ?? 0) + posting.amount);
  const cases = [...sums].map(([id, amount]) => sql`WHEN ${id} THEN ${amount}`);
  await db.execute(sql`
    UPDATE ${identifier(model.tableName)} SET balance = balance + CASE id ${joinSql(cases, ' ')} END
    WHERE id IN ${listOf([...sums.keys()])}`);
}

function countTransactions(entries: readonly StoredEntry[]): number {
  return entries.reduce((count, { transactions }) => count + transactions.length, 0);
}
