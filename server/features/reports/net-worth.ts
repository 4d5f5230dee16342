import type { HistoryQuery } from '../../contract/book.js';
import { daysBetween } from '../../contract/dates.js';
import { MIN_DATE } from '../../contract/limits.js';
import type { Money } from '../../contract/money.js';
import {
  type NetWorthReport,
  netWorthReportSchema,
  type Period,
  type ReportQuery,
  reportQuerySchema,
} from '../../contract/reports.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { RealAccountModel } from '../../database/models/real-account.js';
import { WHOLE_BOOK } from '../../database/models/totals.js';
import {
  type PeriodTotals,
  readBalanceHistory,
  readMonthTotals,
  readOpeningSums,
  readPeriodTotals,
  THE_BOOK,
} from '../book/index.js';
import { balanceFigure, changeFigure, incomeFigure, spendingFigure } from './figures.js';
import type { Report } from './report.js';

const MAX_POINTS = 800;

export const netWorthReport: Report<ReportQuery, NetWorthReport> = {
  name: 'net-worth',
  summary: 'Net worth by month and by real account',
  query: reportQuerySchema,
  answer: netWorthReportSchema,

  async read(db, { period, monthStartDay, now }) {
    const months = (await readMonthTotals(db, THE_BOOK, period, monthStartDay))(0);
    const totals = (await readPeriodTotals(db, THE_BOOK, period))(0);
    const { points } = await readBalanceHistory(
      db,
      WHOLE_BOOK,
      { ...period, interval: intervalFor(period) },
      now,
    );
    return {
      ...period,
      change: changeFigure(totals, openingsIn(totals), period),
      balance: balanceFigure(months.at(-1)?.balance ?? 0, period),
      income: incomeFigure(totals.income, period),
      spending: spendingFigure(totals.spending, period),
      valuation: { amount: totals.valuation, filter: { ...period, kind: ['valuation'] } },
      opening: { amount: openingsIn(totals), filter: { ...period, kind: ['opening'] } },
      points,
      months: months.map((month) => ({
        from: month.from,
        to: month.to,
        change: changeFigure(month, openingsIn(month), month),
        balance: balanceFigure(month.balance, month),
      })),
      realAccounts: await readRealAccounts(db, period),
    };
  },

  tabulate: ({ months }) => [
    ['From', 'To', 'Change', 'Net worth'],
    ...months.map(({ from, to, change, balance }) => [from, to, change, balance]),
  ],
};

/** The opening balances in the totals of the whole book, where transfers cancel out. */
function openingsIn({ net, income, spending, valuation }: PeriodTotals): Money {
  return net - (income - spending + valuation);
}

function intervalFor({ from, to }: Period): HistoryQuery['interval'] {
  const days = daysBetween(from, to);
  if (days < MAX_POINTS) return 'day';
  return days / 7 < MAX_POINTS ? 'week' : 'month';
}

async function readRealAccounts(db: DbTransaction, period: Period): Promise<NetWorthReport['realAccounts']> {
  const rows = await db.findAll(RealAccountModel, { order: ['id'] });
  const subjects = { scope: 'realAccount', ids: rows.map(({ id }) => id) } as const;
  const within = await readPeriodTotals(db, subjects, period);
  const through = await readPeriodTotals(db, subjects, { from: MIN_DATE, to: period.to });
  const openingsOf = await readOpeningSums(db, period);
  return rows
    .map(({ id, name }) => ({
      id,
      name,
      change: changeFigure(within(id), openingsOf({ scope: 'realAccount', subjectId: id }), period, {
        realAccountId: id,
      }),
      balance: balanceFigure(through(id).net, period, { realAccountId: id }),
    }))
    .filter(({ change, balance }) => change.amount !== 0 || balance.amount !== 0)
    .sort((a, b) => b.balance.amount - a.balance.amount);
}
