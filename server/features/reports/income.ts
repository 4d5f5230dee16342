import {
  type IncomeReport,
  incomeReportSchema,
  type ReportQuery,
  reportQuerySchema,
} from '../../contract/reports.js';
import { ConvertedTotals } from '../book/index.js';
import { cashFlowOf } from './figures.js';
import type { Report } from './report.js';

export const incomeReport: Report<ReportQuery, IncomeReport> = {
  name: 'income',
  summary: 'Income against spending by month',
  query: reportQuerySchema,
  answer: incomeReportSchema,

  async read(db, { period, monthStartDay, converter }) {
    const converted = await ConvertedTotals.read(db, converter, period);
    const [totals, months] = [await converted.ofBook(), await converted.ofBookByMonth(monthStartDay)];
    return { ...cashFlowOf(totals, period), months: months.map((month) => cashFlowOf(month, month)) };
  },

  tabulate({ months, capital: total }) {
    const ifAny = <Cell>(cell: Cell): Cell[] => (total.amount === 0 ? [] : [cell]);
    return [
      ['From', 'To', 'Income', 'Spending', 'Net', ...ifAny('Into loans and assets')],
      ...months.map(({ from, to, income, spending, net, capital }) => [
        from,
        to,
        income,
        spending,
        net,
        ...ifAny(capital),
      ]),
    ];
  },
};
