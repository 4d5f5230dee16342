import type { HistoryQuery } from '../../contract/book.js';
import { realAccountCurrency } from '../../contract/currencies.js';
import { addDays, daysBetween } from '../../contract/dates.js';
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
import { WHOLE_BOOK } from '../../database/models/totals.js';
import type { Converter } from '../../ledger/rates/converter.js';
import {
  ConvertedTotals,
  type PeriodTotals,
  readBalanceHistory,
  readForeignBalances,
  readOpeningSums,
  readPeriodTotals,
} from '../book/index.js';
import { balanceFigure, changeFigure, incomeFigure, spendingFigure } from './figures.js';
import type { Report } from './report.js';

const MAX_POINTS = 800;

export const netWorthReport: Report<ReportQuery, NetWorthReport> = {
  name: 'net-worth',
  summary: 'Net worth by month and by real account',
  query: reportQuerySchema,
  answer: netWorthReportSchema,

  async read(db, { period, monthStartDay, now, converter }) {
    const converted = await ConvertedTotals.read(db, converter, period);
    const totals = await converted.ofBook();
    const foreignOn = await readForeignBalances(db, converter);
    const history = await readBalanceHistory(
      db,
      WHOLE_BOOK,
      { ...period, interval: intervalFor(period) },
      now,
    );
    const months = (await converted.ofBookByMonth(monthStartDay)).map((month) => ({
      ...month,
      balance: month.balance + foreignOn(month.to),
    }));
    const balance = months.at(-1)?.balance ?? 0;
    const net = balance - history.startBalance;
    return {
      ...period,
      change: changeFigure({ net }, openingsIn(totals), period),
      balance: balanceFigure(balance, period),
      rateChange: net - totals.net,
      income: incomeFigure(totals.income, period),
      spending: spendingFigure(totals.spending, period),
      valuation: { amount: totals.valuation, filter: { ...period, kind: ['valuation'] } },
      opening: { amount: openingsIn(totals), filter: { ...period, kind: ['opening'] } },
      points: history.points,
      months: months.map((month, index) => ({
        from: month.from,
        to: month.to,
        change: changeFigure(
          { net: month.balance - (months[index - 1]?.balance ?? history.startBalance) },
          openingsIn(month),
          month,
        ),
        balance: balanceFigure(month.balance, month),
      })),
      realAccounts: await readRealAccounts(db, converter, period),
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

async function readRealAccounts(
  db: DbTransaction,
  converter: Converter,
  period: Period,
): Promise<NetWorthReport['realAccounts']> {
  const rows = [...converter.ledger.realAccounts.values()];
  const subjects = { scope: 'realAccount', ids: rows.map(({ id }) => id) } as const;
  const within = await readPeriodTotals(db, subjects, period);
  const through = await readPeriodTotals(db, subjects, { from: MIN_DATE, to: period.to });
  const openingsOf = await readOpeningSums(db, period, converter);
  return rows
    .map(({ id, name }) => {
      const ownBalance = through(id).net;
      const balance = converter.ofRealAccount(id, ownBalance, period.to);
      const net =
        balance - converter.ofRealAccount(id, ownBalance - within(id).net, addDays(period.from, -1));
      return {
        id,
        name,
        currency: realAccountCurrency(converter.ledger, id),
        ownBalance,
        change: changeFigure({ net }, openingsOf({ scope: 'realAccount', subjectId: id }), period, {
          realAccountId: id,
        }),
        balance: balanceFigure(balance, period, { realAccountId: id }),
      };
    })
    .filter(({ change, ownBalance }) => change.amount !== 0 || ownBalance !== 0)
    .sort((a, b) => b.balance.amount - a.balance.amount);
}
