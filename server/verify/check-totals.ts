import type { LedgerRows } from '../database/read-ledger.js';
import type { Session } from '../database/session.js';
import { type Sql, sql } from '../database/sql.js';
import type { Subject, TotalsRow } from '../database/tables/summaries.js';
import { MAX_FAULTS, nameOf } from './check.js';

type Difference = Pick<TotalsRow, 'subjectId' | 'period'>;

/** Each query lists what the log adds beside the stored totals negated, so that a sound period adds up to nothing. */
const NOT_CANCELLED = sql`
  SUM(net) <> 0 OR SUM(income) <> 0 OR SUM(spending) <> 0 OR SUM(transfers) <> 0`;

function effects(subjectId: Sql, effect: Sql, where: Sql): Sql {
  return sql`
    SELECT ${subjectId}, date, entryId, 0, ${effect},
           CASE WHEN kind = 'income' THEN ${effect} ELSE 0 END,
           CASE WHEN kind IN ('expense', 'refund') THEN 0 - (${effect}) ELSE 0 END,
           CASE WHEN kind = 'transfer' THEN ${effect} ELSE 0 END
    FROM transactions WHERE ${where}`;
}

const LOGGED: Readonly<Record<Subject['scope'], Sql>> = {
  book: effects(
    sql`0`,
    sql`CASE WHEN sourceId IS NULL THEN amount WHEN targetId IS NULL THEN -amount ELSE 0 END`,
    sql`1 = 1`,
  ),
  // The "+ 0" keeps the databases from going through an index to read most of the table.
  account: sql`
    ${effects(sql`sourceId`, sql`-amount`, sql`sourceId + 0 > 0`)}
    UNION ALL ${effects(sql`targetId`, sql`amount`, sql`targetId + 0 > 0`)}`,
  realAccount: sql`SELECT realAccountId, date, entryId, 0, amount, 0, 0, 0 FROM bank_movements`,
};

export async function checkDailyTotals(session: Session, ledger: LedgerRows): Promise<string[]> {
  const faults: string[] = [];
  for (const scope of ['book', 'account', 'realAccount'] as const) {
    const differences = await session.select<Difference>(sql`
      SELECT subjectId, MIN(period) AS period FROM (
        SELECT subjectId, period FROM (
          SELECT subjectId, period, NULL AS entryId, entryCount,
                 -net AS net, -income AS income, -spending AS spending, -transfers AS transfers
          FROM daily_totals WHERE scope = ${scope}
          UNION ALL ${LOGGED[scope]}
        ) sides GROUP BY subjectId, period HAVING ${NOT_CANCELLED} OR COUNT(DISTINCT entryId) <> SUM(entryCount)
      ) days GROUP BY subjectId LIMIT ${MAX_FAULTS}`);
    for (const { subjectId, period } of differences) {
      const name = nameOf(ledger, { scope, subjectId });
      faults.push(`The daily totals of ${name} differ from its transactions, first on ${period}.`);
    }
  }
  return faults;
}

export async function checkMonthlyTotals(session: Session, ledger: LedgerRows): Promise<string[]> {
  const differences = await session.select<Difference & Subject>(sql`
    SELECT scope, subjectId, MIN(month) AS period FROM (
      SELECT scope, subjectId, month FROM (
        SELECT scope, subjectId, SUBSTR(period, 1, 7) AS month, entryCount, net, income, spending, transfers
        FROM daily_totals
        UNION ALL
        SELECT scope, subjectId, CASE WHEN SUBSTR(period, 8) = '-01' THEN SUBSTR(period, 1, 7) ELSE period END,
               -entryCount, -net, -income, -spending, -transfers
        FROM monthly_totals
      ) sides GROUP BY scope, subjectId, month HAVING ${NOT_CANCELLED} OR SUM(entryCount) <> 0
    ) months GROUP BY scope, subjectId LIMIT ${MAX_FAULTS}`);
  return differences.map(
    ({ period, ...subject }) =>
      `The monthly totals of ${nameOf(ledger, subject)} differ from its daily totals, first in ${period}.`,
  );
}
