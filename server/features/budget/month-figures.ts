import type { BudgetPot } from '../../contract/budget.js';
import { addDays, earlier, endOfMonth, isMonthName, monthNamed, startOfMonth } from '../../contract/dates.js';
import { MAX_DATE } from '../../contract/limits.js';
import { msg } from '../../contract/message.js';
import type { Money } from '../../contract/money.js';
import { Refusal } from '../../contract/refusal.js';
import type { Period } from '../../contract/reports.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { identifier, listOf, type Sql, sql } from '../../database/sql.js';
import type { Ledger } from '../../ledger/ledger.js';
import { isCapital, loansAndAssetsOf } from '../book/index.js';

export type MonthFigures = Omit<BudgetPot, 'accountId' | 'goal'> & { readonly isUsed: boolean };

export interface BudgetMonth extends Period {
  readonly month: string;
}

export function budgetMonthNamed(month: string, startDay: number): BudgetMonth {
  if (!isMonthName(month)) throw Refusal.ofField('invalid_field', 'month', msg('budget.invalidMonth'));
  const { from, to } = monthNamed(month, startDay);
  return { month, from, to: earlier(to, MAX_DATE) };
}

interface Sums {
  readonly subjectId: number;
  readonly entryCount: number;
  readonly net: Money;
  readonly spending: Money;
  readonly later: Money;
}

/**
 * Returns a function that gives each pot's figures for a period. It counts back from the pots' balances through the
 * stored totals, so its cost follows the number of pots and not the log.
 */
export async function readMonthFigures(
  db: DbTransaction,
  ledger: Ledger,
  period: Period,
): Promise<(potId: number) => MonthFigures> {
  const potIds = [...ledger.accounts.values()].flatMap(({ id, realAccountId }) =>
    realAccountId === null ? id : [],
  );
  const { from, to } = period;
  const wholeMonthsFrom = from === startOfMonth(from) ? from : addDays(endOfMonth(from), 1);
  const monthsFrom = to === endOfMonth(to) ? wholeMonthsFrom : addDays(endOfMonth(to), 1);
  const rowsOf = (table: string, condition: Sql): Sql => sql`
    SELECT subjectId, period, entryCount, net, spending FROM ${identifier(table)}
    WHERE scope = 'account' AND subjectId IN ${listOf(potIds)} AND ${condition}`;
  const within = (column: string): Sql =>
    sql`SUM(CASE WHEN period <= ${to} THEN ${identifier(column)} ELSE 0 END)`;
  const months = rowsOf('monthly_totals', sql`period >= ${monthsFrom}`);
  const days = rowsOf('daily_totals', sql`period >= ${from} AND period < ${monthsFrom}`);
  const rows = await db.select<Sums>(sql`
    SELECT subjectId, ${within('entryCount')} AS entryCount, ${within('net')} AS net, ${within('spending')} AS spending,
      SUM(CASE WHEN period > ${to} THEN net ELSE 0 END) AS later
    FROM (${monthsFrom === from ? months : sql`${days} UNION ALL ${months}`}) totals GROUP BY subjectId`);
  const sums = new Map(rows.map((row) => [row.subjectId, row]));
  const capital = await readCapital(db, ledger, period);

  return (potId) => {
    const { entryCount = 0, net = 0, spending = 0, later = 0 } = sums.get(potId) ?? {};
    const available = ledger.holdings.balanceOf(potId) - later;
    const spent = spending + (capital.get(potId) ?? 0);
    return {
      carried: available - net,
      assigned: net + spent,
      spent,
      available,
      isUsed: entryCount > 0 || available !== 0,
    };
  };
}

/** What each account has paid into loans and assets. */
async function readCapital(
  db: DbTransaction,
  ledger: Ledger,
  { from, to }: Period,
): Promise<Map<number, Money>> {
  const accounts = loansAndAssetsOf(ledger);
  if (accounts.ids.length === 0) return new Map();
  const rows = await db.select<{ sourceId: number; amount: Money }>(sql`
    SELECT t.sourceId, SUM(t.amount) AS amount FROM transactions t
    WHERE t.date BETWEEN ${from} AND ${to} AND ${isCapital(accounts)} GROUP BY t.sourceId + 0, t.sourceId`);
  return new Map(rows.map(({ sourceId, amount }) => [sourceId, amount]));
}
