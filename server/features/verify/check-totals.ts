import type { DbTransaction } from '../../database/db-transaction.js';
import type { Subject, TotalsRow } from '../../database/models/totals.js';
import type { LedgerRows } from '../../database/read-ledger.js';
import { type Sql, sql } from '../../database/sql.js';
import { MAX_FAULTS, nameOf } from './check.js';

type Difference = Pick<TotalsRow, 'subjectId' | 'period'>;

/** Each query sums the log's amounts and the negated stored totals, so a sound period adds up to zero. */
const NOT_CANCELLED = sql`
  SUM(entryCount) <> 0 OR SUM(net) <> 0 OR SUM(income) <> 0 OR SUM(spending) <> 0 OR SUM(transfers) <> 0`;

function totalsOf(effect: Sql): Sql {
  return sql`${effect},
    CASE WHEN kind = 'income' THEN ${effect} ELSE 0 END,
    CASE WHEN kind IN ('expense', 'refund') THEN 0 - (${effect}) ELSE 0 END,
    CASE WHEN kind = 'transfer' THEN ${effect} ELSE 0 END`;
}

// An entry is counted once for an account, at its first transaction with that account. The "+ 0" keeps the
// databases from using the account's index, which is far slower here.
function sideOf(accountId: Sql, effect: Sql): Sql {
  return sql`
    SELECT ${accountId}, date, CASE WHEN id = entryId THEN 1 ELSE NOT EXISTS (
      SELECT 1 FROM transactions earlier WHERE earlier.entryId = t.entryId AND earlier.id < t.id
        AND ${accountId} IN (earlier.sourceId + 0, earlier.targetId + 0)) END, ${totalsOf(sql`CASE WHEN convertedAmount IS NULL THEN ${effect} ELSE 0 END`)}
    FROM transactions t WHERE ${accountId} + 0 > 0`;
}

const FOREIGN_IDS = sql`(SELECT id FROM accounts WHERE currency IS NOT NULL)`;

// A transaction with two amounts counts by its postings. For an account that it does not name, it is a transfer.
const CONVERTED = sql`(
  SELECT p.accountId, t.date, t.entryId, p.amount, CASE WHEN p.accountId IN (t.sourceId, t.targetId) THEN t.kind ELSE 'transfer' END AS kind
  FROM transactions t CROSS JOIN postings p ON p.transactionId = t.id WHERE t.convertedAmount >= 0) converted`;

const UNNAMED = sql`
  SELECT accountId, MIN(date), 1, 0, 0, 0, 0 FROM ${CONVERTED}
  WHERE NOT EXISTS (SELECT 1 FROM transactions t WHERE t.entryId = converted.entryId AND converted.accountId IN (t.sourceId + 0, t.targetId + 0))
  GROUP BY accountId, entryId`;

const LOGGED: Readonly<Record<Subject['scope'], Sql>> = {
  book: sql`
    SELECT 0, date, id = entryId,
           ${totalsOf(sql`CASE WHEN convertedAmount IS NOT NULL OR COALESCE(sourceId, targetId) IN ${FOREIGN_IDS} THEN 0
      WHEN sourceId IS NULL THEN amount WHEN targetId IS NULL THEN -amount ELSE 0 END`)}
    FROM transactions
    UNION ALL SELECT 0, date, 0, ${totalsOf(sql`amount`)} FROM ${CONVERTED} WHERE accountId NOT IN ${FOREIGN_IDS}`,
  account: sql`${sideOf(sql`t.sourceId`, sql`-amount`)} UNION ALL ${sideOf(sql`t.targetId`, sql`amount`)}
    UNION ALL SELECT accountId, date, 0, ${totalsOf(sql`amount`)} FROM ${CONVERTED} UNION ALL ${UNNAMED}`,
  realAccount: sql`SELECT realAccountId, date, 1, amount, 0, 0, 0 FROM bank_movements`,
  register: sql`
    SELECT p.realAccountId, t.date, COUNT(DISTINCT t.entryId), SUM(p.amount), 0, 0, 0
    FROM transactions t JOIN postings p ON p.transactionId = t.id WHERE t.ledgerCase <> 'A'
    GROUP BY p.realAccountId, t.date`,
};

export async function checkDailyTotals(db: DbTransaction, ledger: LedgerRows): Promise<string[]> {
  const faults: string[] = [];
  for (const scope of ['book', 'account', 'realAccount', 'register'] as const) {
    const differences = await db.select<Difference>(sql`
      SELECT subjectId, MIN(period) AS period FROM (
        SELECT subjectId, period FROM (
          SELECT subjectId, period, -entryCount AS entryCount,
                 -net AS net, -income AS income, -spending AS spending, -transfers AS transfers
          FROM daily_totals WHERE scope = ${scope}
          UNION ALL ${LOGGED[scope]}
        ) sides GROUP BY subjectId, period HAVING ${NOT_CANCELLED}
      ) days GROUP BY subjectId LIMIT ${MAX_FAULTS}`);
    for (const { subjectId, period } of differences) {
      const name = nameOf(ledger, { scope, subjectId });
      faults.push(`The daily totals of ${name} differ from its transactions, first on ${period}.`);
    }
  }
  return faults;
}

export async function checkMonthlyTotals(db: DbTransaction, ledger: LedgerRows): Promise<string[]> {
  const differences = await db.select<Difference & Subject>(sql`
    SELECT scope, subjectId, MIN(month) AS period FROM (
      SELECT scope, subjectId, month FROM (
        SELECT scope, subjectId, SUBSTR(period, 1, 7) AS month, entryCount, net, income, spending, transfers
        FROM daily_totals
        UNION ALL
        SELECT scope, subjectId, CASE WHEN SUBSTR(period, 8) = '-01' THEN SUBSTR(period, 1, 7) ELSE period END,
               -entryCount, -net, -income, -spending, -transfers
        FROM monthly_totals
      ) sides GROUP BY scope, subjectId, month HAVING ${NOT_CANCELLED}
    ) months GROUP BY scope, subjectId LIMIT ${MAX_FAULTS}`);
  return differences.map(
    ({ period, ...subject }) =>
      `The monthly totals of ${nameOf(ledger, subject)} differ from its daily totals, first in ${period}.`,
  );
}
