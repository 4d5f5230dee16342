import { accountCurrency } from '../../contract/currencies.js';
import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import {
  type PotsReport,
  potsReportSchema,
  type ReportQuery,
  reportQuerySchema,
} from '../../contract/reports.js';
import { monthsWithin, readMonthTotals } from '../book/index.js';
import { potsInOrder } from '../goals/index.js';
import { balanceFigure, capitalFigure, paidOutFigure, putInFigure } from './figures.js';
import type { Report } from './report.js';

// The answer grows with pots times months, and at this many it is some 20 MB.
const MAX_POT_MONTHS = 50_000;

export const potsReport: Report<ReportQuery, PotsReport> = {
  name: 'pots',
  summary: 'What each pot was given, spent and had left, by month',
  query: reportQuerySchema,
  answer: potsReportSchema,

  async read(db, { period, monthStartDay, accounts, converter }) {
    const months = monthsWithin(period, monthStartDay);
    const pots = potsInOrder(accounts);
    refuseIfTooLarge(pots.length, months.length);
    const subjects = { scope: 'account', ids: pots.map(({ id }) => id) } as const;
    const monthsOf = await readMonthTotals(db, subjects, period, monthStartDay);
    return {
      ...period,
      months,
      pots: pots.flatMap(({ id, name, potGroup, archived }) => {
        const totals = monthsOf(id);
        if (archived && totals.every(({ entryCount, balance }) => entryCount === 0 && balance === 0))
          return [];
        const figures = totals.map((month) => ({
          putIn: putInFigure(month, month, id),
          spent: paidOutFigure(month, month, id),
          ...(month.capital > 0 && { capital: capitalFigure(month, month, { accountId: id }) }),
          left: balanceFigure(month.balance, month, { accountId: id }),
        }));
        return { id, name, potGroup, currency: accountCurrency(converter.ledger, id), months: figures };
      }),
    };
  },

  // One row for each pot and month is the shape that a pivot table takes.
  tabulate({ months, pots }) {
    const ifMixed = (cell: string): string[] =>
      pots.some(({ currency }) => currency !== pots[0]?.currency) ? [cell] : [];
    return [
      ['Group', 'Pot', 'From', 'To', 'Put in', 'Spent', 'Left', ...ifMixed('Currency')],
      ...pots.flatMap(({ potGroup, name, currency, months: figures }) => {
        const last = ifMixed(currency);
        return figures.map(({ putIn, spent, left }, index) => {
          const { from = null, to = null } = months[index] ?? {};
          return [
            potGroup,
            name,
            from,
            to,
            ...[putIn, spent, left].map(({ amount }) => ({ amount, currency })),
            ...last,
          ];
        });
      }),
    ];
  },
};

function refuseIfTooLarge(potCount: number, monthCount: number): void {
  if (potCount * monthCount <= MAX_POT_MONTHS) return;
  const message = msg('report.tooLarge', { pots: potCount, months: Math.floor(MAX_POT_MONTHS / potCount) });
  throw Refusal.ofField('invalid_field', 'from', message);
}
