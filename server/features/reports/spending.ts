import {
  type CashFlow,
  type Period,
  type SpendingQuery,
  spendingQuerySchema,
  type SpendingReport,
  spendingReportSchema,
} from '../../contract/reports.js';
import { ConvertedTotals } from '../book/index.js';
import { cashFlowOf, spendingFigure } from './figures.js';
import { periodBefore } from './previous-period.js';
import type { Report } from './report.js';
import { GROUP_READERS } from './spending-groups.js';

const NO_LIMIT = 2 ** 31;
const HEADINGS = { pot: 'Pot', payee: 'Payee', tag: 'Tag' };

export const spendingReport: Report<SpendingQuery, SpendingReport> = {
  name: 'spending',
  summary: 'Spending by pot, payee or tag, against the period before',
  query: spendingQuerySchema,
  answer: spendingReportSchema,

  async read(db, { period, monthStartDay, accounts, converter }, { by, limit = NO_LIMIT }) {
    const previous = periodBefore(period, monthStartDay);
    const totalsIn = async (days: Period): Promise<CashFlow> =>
      cashFlowOf(await (await ConvertedTotals.read(db, converter, days)).ofBook(), days);
    const { spending, capital } = await totalsIn(period);
    const groups = (await GROUP_READERS[by](db, { period, previous, accounts, converter, limit: limit + 1 }))
      .filter(({ amount, previousAmount }) => amount !== 0 || previousAmount !== 0)
      .sort((a, b) => b.amount - a.amount || b.previousAmount - a.previousAmount);
    return {
      ...period,
      by,
      previous,
      spending,
      capital,
      previousSpending: previous && (await totalsIn(previous)).spending,
      items: groups.slice(0, limit).map(({ name, whose, amount, previousAmount }) => ({
        name,
        spending: spendingFigure(amount, period, whose),
        previousSpending: previous && spendingFigure(previousAmount, previous, whose),
      })),
      hasMore: groups.length > limit,
    };
  },

  tabulate({ by, items, previous, ...period }) {
    const headingOf = (days: Period | null): string =>
      days ? `Spent ${days.from} to ${days.to}` : 'Spent before';
    return [
      [HEADINGS[by], headingOf(period), headingOf(previous)],
      ...items.map(({ name, spending, previousSpending }) => [
        name ?? `(no ${by})`,
        spending,
        previousSpending,
      ]),
    ];
  },
};
