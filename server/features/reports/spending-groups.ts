import type { Money } from '../../contract/money.js';
import type { Period, SpendingGrouping } from '../../contract/reports.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { type Sql, sql } from '../../database/sql.js';
import { isValuation, NO_TOTALS, readLoansAndAssets, readPeriodTotals } from '../book/index.js';
import type { Whose } from './figures.js';
import type { ReportContext } from './report.js';

interface Sums {
  readonly amount: Money;
  readonly previousAmount: Money;
}

export interface SpendingGroup extends Sums {
  readonly name: string | null;
  readonly whose: Whose;
}

export interface Comparison extends Pick<ReportContext, 'period' | 'accounts'> {
  readonly previous: Period | null;
  /** No more than this many of the largest groups are needed. */
  readonly limit: number;
}

type GroupReader = (db: DbTransaction, comparison: Comparison) => Promise<SpendingGroup[]>;

export const GROUP_READERS: Readonly<Record<SpendingGrouping, GroupReader>> = {
  pot: readByAccount,
  payee: readByPayee,
  tag: readByTag,
};

/** What was paid straight from a connected account stands under that account, so that the groups add up. */
async function readByAccount(
  db: DbTransaction,
  { period, previous, accounts }: Comparison,
): Promise<SpendingGroup[]> {
  const subjects = { scope: 'account', ids: accounts.map(({ id }) => id) } as const;
  const within = await readPeriodTotals(db, subjects, period);
  const before = previous && (await readPeriodTotals(db, subjects, previous));
  return accounts.map(({ id, name }) => ({
    name,
    whose: { accountId: id },
    amount: within(id).spending,
    previousAmount: (before?.(id) ?? NO_TOTALS).spending,
  }));
}

/** Spellings that differ in case and accents are one payee, named as it was last recorded. */
async function readByPayee(db: DbTransaction, comparison: Comparison): Promise<SpendingGroup[]> {
  const rows = await db.select<Sums & { payeeKey: string; payee: string | null }>(sql`
    SELECT s.payeeKey, s.amount, s.previousAmount, e.payee FROM (
      SELECT * FROM (
        SELECT payeeKey, MAX(entryId) AS entryId, ${await sumsOfBothPeriods(db, comparison)} GROUP BY payeeKey
      ) sums WHERE amount <> 0 OR previousAmount <> 0
      ORDER BY amount DESC, previousAmount DESC, payeeKey LIMIT ${comparison.limit}
    ) s JOIN entries e ON e.id = s.entryId ORDER BY s.payeeKey`);
  return rows.map(({ payeeKey, payee, amount, previousAmount }) => {
    const name = payeeKey === '' ? null : payee;
    return { name, whose: { payee: name ?? '' }, amount, previousAmount };
  });
}

/** The database sums by combination of tags. Each of those few sums is then added to each of its tags. */
async function readByTag(db: DbTransaction, comparison: Comparison): Promise<SpendingGroup[]> {
  const rows = await db.select<Sums & { tags: string }>(
    sql`SELECT tags, ${await sumsOfBothPeriods(db, comparison)} GROUP BY tags ORDER BY tags`,
  );
  const groups = new Map<string, SpendingGroup>();
  for (const row of rows) {
    for (const tag of row.tags.trim().split(' ')) {
      const { amount = 0, previousAmount = 0 } = groups.get(tag) ?? {};
      groups.set(tag, {
        name: tag === '' ? null : tag,
        whose: { tag },
        amount: amount + row.amount,
        previousAmount: previousAmount + row.previousAmount,
      });
    }
  }
  return [...groups.values()];
}

/** The columns of `Sums` with their FROM and WHERE, so that one pass over the log serves both periods. */
async function sumsOfBothPeriods(db: DbTransaction, { period, previous }: Comparison): Promise<Sql> {
  const spent = sql`CASE WHEN kind = 'refund' THEN -amount ELSE amount END`;
  const { from, to } = previous ?? { from: period.from, to: '' };
  return sql`
    SUM(CASE WHEN date >= ${period.from} THEN ${spent} ELSE 0 END) AS amount,
    SUM(CASE WHEN date <= ${to} THEN ${spent} ELSE 0 END) AS previousAmount
    FROM transactions t WHERE kind IN ('expense', 'refund') AND date BETWEEN ${from} AND ${period.to}
      AND NOT ${isValuation(await readLoansAndAssets(db))}`;
}
