import { type Money, negate } from '../../contract/money.js';
import type { Period, SpendingGrouping } from '../../contract/reports.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { type Sql, sql } from '../../database/sql.js';
import { isMixed } from '../../ledger/currencies.js';
import type { Ledger } from '../../ledger/ledger.js';
import {
  ConvertedTotals,
  isValuation,
  loansAndAssetsOf,
  NO_TOTALS,
  type PeriodTotals,
  readConvertedSums,
} from '../book/index.js';
import type { Whose } from './figures.js';
import type { ReportContext } from './report.js';

interface Sums {
  readonly amount: Money;
  readonly previousAmount: Money;
}

interface Grouped extends Sums {
  readonly grouped: string;
}

export interface SpendingGroup extends Sums {
  readonly name: string | null;
  readonly whose: Whose;
}

export interface Comparison extends Pick<ReportContext, 'period' | 'accounts' | 'converter'> {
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
  { period, previous, accounts, converter }: Comparison,
): Promise<SpendingGroup[]> {
  const totalsIn = async (days: Period): Promise<(id: number) => PeriodTotals> =>
    (await ConvertedTotals.read(db, converter, days)).ofAccounts();
  const [within, before] = [await totalsIn(period), previous && (await totalsIn(previous))];
  return accounts.map(({ id, name }) => ({
    name,
    whose: { accountId: id },
    amount: within(id).spending,
    previousAmount: (before?.(id) ?? NO_TOTALS).spending,
  }));
}

/** Spellings that differ in case and accents are one payee, named as it was last recorded. */
async function readByPayee(db: DbTransaction, comparison: Comparison): Promise<SpendingGroup[]> {
  // The database cannot convert, and so cannot tell which sums in several currencies are the largest.
  const largest = isMixed(comparison.converter.ledger)
    ? sql``
    : sql`WHERE amount <> 0 OR previousAmount <> 0 ORDER BY amount DESC, previousAmount DESC, payeeKey LIMIT ${comparison.limit}`;
  const rows = await db.select<Grouped & { payee: string | null }>(sql`
    SELECT s.payeeKey AS grouped, s.amount, s.previousAmount, e.payee FROM (
      SELECT * FROM (SELECT payeeKey, MAX(entryId) AS entryId, ${sumsOfBothPeriods(comparison)} GROUP BY payeeKey) sums ${largest}
    ) s JOIN entries e ON e.id = s.entryId ORDER BY s.payeeKey`);
  return (await converted(db, comparison, sql`t.payeeKey`, rows)).map(
    ({ grouped: payeeKey, payee, amount, previousAmount }) => {
      const name = payeeKey === '' ? null : payee;
      return { name, whose: { payee: name ?? '' }, amount, previousAmount };
    },
  );
}

/** The database sums by combination of tags. Each of those few sums is then added to each of its tags. */
async function readByTag(db: DbTransaction, comparison: Comparison): Promise<SpendingGroup[]> {
  const rows = await db.select<Grouped>(
    sql`SELECT tags AS grouped, ${sumsOfBothPeriods(comparison)} GROUP BY tags ORDER BY tags`,
  );
  const groups = new Map<string, SpendingGroup>();
  for (const row of await converted(db, comparison, sql`t.tags`, rows)) {
    for (const tag of row.grouped.trim().split(' ')) {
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
function sumsOfBothPeriods({ period, previous, converter }: Comparison): Sql {
  const spent = sql`CASE WHEN kind = 'refund' THEN -amount ELSE amount END`;
  const { from, to } = previous ?? { from: period.from, to: '' };
  return sql`
    SUM(CASE WHEN date >= ${period.from} THEN ${spent} ELSE 0 END) AS amount,
    SUM(CASE WHEN date <= ${to} THEN ${spent} ELSE 0 END) AS previousAmount
    ${spendingWithin(converter.ledger, { from, to: period.to })}`;
}

function spendingWithin(ledger: Ledger, { from, to }: Period): Sql {
  return sql`FROM transactions t
    WHERE t.kind IN ('expense', 'refund') AND t.date BETWEEN ${from} AND ${to} AND NOT ${isValuation(loansAndAssetsOf(ledger))}`;
}

/** In a book of several currencies, replaces the database's sums with converted ones. */
async function converted<Group extends Grouped>(
  db: DbTransaction,
  { converter, period, previous }: Comparison,
  key: Sql,
  rows: readonly Group[],
): Promise<readonly Group[]> {
  if (!isMixed(converter.ledger)) return rows;
  const sumsIn = (days: Period): Promise<(key: string) => Money> =>
    readConvertedSums(db, converter, key, spendingWithin(converter.ledger, days));
  const [within, before] = [await sumsIn(period), previous && (await sumsIn(previous))];
  return rows.map((row) => ({
    ...row,
    amount: negate(within(row.grouped)),
    previousAmount: negate(before?.(row.grouped) ?? 0),
  }));
}
