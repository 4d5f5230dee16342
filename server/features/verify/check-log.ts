import type { DbTransaction } from '../../database/db-transaction.js';
import { AttachmentChunkModel } from '../../database/models/attachment-chunk.js';
import { BankLinkModel } from '../../database/models/bank-link.js';
import { BookModel } from '../../database/models/book.js';
import { ChangeModel } from '../../database/models/change.js';
import { GoalModel } from '../../database/models/goal.js';
import { RECORD_MODELS } from '../../database/models/index.js';
import { TransactionModel } from '../../database/models/transaction.js';
import { type LedgerRows, readCounters } from '../../database/read-ledger.js';
import { identifier, sql } from '../../database/sql.js';
import { MAX_FAULTS, nameOf } from './check.js';

// The tables that have an id counter. The book is a single row, and a goal has the id of its pot.
const COUNTING_MODELS = [
  ...RECORD_MODELS.filter((model) => model !== BookModel && model !== GoalModel),
  BankLinkModel,
  AttachmentChunkModel,
  TransactionModel,
  ChangeModel,
];

/**
 * The postings take the amount from the source, give it to the target, and touch nothing else.
 * `checkCurrencies` has the transactions with two amounts.
 */
export async function checkPostings(db: DbTransaction, ledger: LedgerRows): Promise<string[]> {
  const rows = await db.select<{ id: number; date: string; accountId: number }>(sql`
    SELECT id, date, accountId FROM (
      SELECT t.id, MIN(t.date) AS date, MIN(COALESCE(t.sourceId, t.targetId, 0)) AS accountId
      FROM transactions t LEFT JOIN postings p ON p.transactionId = t.id
      WHERE t.convertedAmount IS NULL
      GROUP BY t.id
      HAVING SUM(CASE WHEN p.accountId = t.sourceId THEN -p.amount ELSE 0 END)
               <> MIN(CASE WHEN t.sourceId IS NULL THEN 0 ELSE t.amount END)
          OR SUM(CASE WHEN p.accountId = t.targetId THEN p.amount ELSE 0 END)
               <> MIN(CASE WHEN t.targetId IS NULL THEN 0 ELSE t.amount END)
          OR MAX(CASE
               WHEN p.accountId IS NULL THEN 0
               WHEN t.ledgerCase IN ('E', 'F') AND p.realAccountId <> COALESCE(t.realAccountId, 0) THEN 1
               WHEN p.accountId = t.sourceId AND p.amount < 0 OR p.accountId = t.targetId AND p.amount > 0 THEN 0
               ELSE 1 END) = 1
          OR MAX(CASE
               WHEN t.sourceId IS NULL THEN t.ledgerCase <> 'E' OR t.kind NOT IN ('income', 'refund', 'opening')
               WHEN t.targetId IS NULL THEN t.ledgerCase <> 'F' OR t.kind NOT IN ('expense', 'opening')
               ELSE t.ledgerCase NOT BETWEEN 'A' AND 'D' OR t.kind <> 'transfer' END) = 1
      LIMIT ${MAX_FAULTS}
    ) faulty ORDER BY id`);
  return rows.map(
    ({ id, date, accountId }) =>
      `The postings of transaction ${id} (${date}, ${nameOf(ledger, { scope: 'account', subjectId: accountId })}) do not fit its amount, kind and accounts.`,
  );
}

export async function checkMovements(db: DbTransaction, ledger: LedgerRows): Promise<string[]> {
  const rows = await db.select<{ entryId: number; realAccountId: number }>(sql`
    SELECT entryId, realAccountId FROM (
      SELECT t.entryId, p.realAccountId, p.amount FROM postings p JOIN transactions t ON t.id = p.transactionId
      UNION ALL
      SELECT entryId, realAccountId, -amount FROM bank_movements
    ) sides GROUP BY entryId, realAccountId HAVING SUM(amount) <> 0
    UNION
    SELECT m.entryId, m.realAccountId FROM bank_movements m LEFT JOIN entries e ON e.id = m.entryId
    WHERE e.id IS NULL OR m.amount = 0 OR m.date <> e.date
       OR m.isTransfer = EXISTS (SELECT 1 FROM transactions t WHERE t.entryId = m.entryId AND t.kind <> 'transfer')
    LIMIT ${MAX_FAULTS}`);
  return rows.map(
    ({ entryId, realAccountId }) =>
      `The bank movement of transaction ${entryId} in ${nameOf(ledger, { scope: 'realAccount', subjectId: realAccountId })} differs from its postings or its date.`,
  );
}

/** The databases enforce most of this, unless a tool has switched their foreign keys off. */
export async function checkLinks(db: DbTransaction): Promise<string[]> {
  const rows = await db.select<{ id: number }>(sql`
    SELECT p.transactionId AS id FROM postings p LEFT JOIN transactions t ON t.id = p.transactionId WHERE t.id IS NULL
    UNION
    SELECT e.id FROM entries e LEFT JOIN transactions t ON t.id = e.id AND t.entryId = e.id WHERE t.id IS NULL
    UNION
    SELECT t.id FROM transactions t LEFT JOIN entries e ON e.id = t.entryId WHERE e.id IS NULL
    LIMIT ${MAX_FAULTS}`);
  return rows.map(({ id }) => `A part of transaction ${id} is missing.`);
}

export async function checkCounters(db: DbTransaction): Promise<string[]> {
  const counters = await readCounters(db);
  const faults: string[] = [];
  const count = await db.count(TransactionModel);
  const stored = counters.get('transactionCount') ?? 0;
  if (stored !== count) faults.push(`The book counts ${stored} transactions, but has ${count}.`);
  for (const { name, value } of await readHighestIds(db)) {
    if (value > (counters.get(name) ?? 0)) faults.push(`The table ${name} would give out an id again.`);
  }
  return faults;
}

/** For each table that counts its ids, the highest one in use. */
export async function readHighestIds(db: DbTransaction): Promise<{ name: string; value: number }[]> {
  const highest = [];
  for (const { tableName: name } of COUNTING_MODELS) {
    const [row] = await db.select<{ id: number | null }>(sql`SELECT MAX(id) AS id FROM ${identifier(name)}`);
    highest.push({ name, value: row?.id ?? 0 });
  }
  return highest;
}
