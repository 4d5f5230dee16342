// Each figure is made together with the filter that lists its rows, so that the two cannot drift apart.
import type { KindFilter } from '../../contract/log.js';
import type { Money } from '../../contract/money.js';
import type { CashFlow, Figure, FigureFilter, Period } from '../../contract/reports.js';
import type { Totals } from '../../database/models/totals.js';
import { paidOut, type PeriodTotals, putIn } from '../book/index.js';

/** Whose rows a figure counts. Empty for the whole book. */
export type Whose = Pick<FigureFilter, 'accountId' | 'realAccountId' | 'payee' | 'tag'>;

export function incomeFigure(amount: Money, { from, to }: Period, whose: Whose = {}): Figure {
  return { amount, filter: { from, to, kind: ['income'], ...whose } };
}

export function spendingFigure(amount: Money, { from, to }: Period, whose: Whose = {}): Figure {
  return { amount, filter: { from, to, kind: ['expense', 'refund'], ...whose } };
}

export function capitalFigure({ capital }: PeriodTotals, { from, to }: Period, whose: Whose = {}): Figure {
  return { amount: Math.max(0, capital), filter: { from, to, kind: ['capital'], ...whose } };
}

export function paidOutFigure(totals: PeriodTotals, period: Period, accountId: number): Figure {
  const { filter } = spendingFigure(totals.spending, period, { accountId });
  return {
    amount: paidOut(totals),
    filter: totals.capital > 0 ? { ...filter, kind: ['expense', 'refund', 'capital'] } : filter,
  };
}

export function putInFigure(totals: PeriodTotals, { from, to }: Period, accountId: number): Figure {
  const withoutCapital = totals.capital !== 0 && { withoutCapital: true };
  return {
    amount: putIn(totals),
    filter: { accountId, from, to, kind: ['income', 'transfer'], ...withoutCapital },
  };
}

/** What was put into an account and not paid out. */
export function keptFigure(totals: PeriodTotals, { from, to }: Period, accountId: number): Figure {
  const withoutCapital = totals.capital < 0 && { withoutCapital: true };
  return {
    amount: putIn(totals) - paidOut(totals),
    filter: { accountId, from, to, kind: ['income', 'expense', 'refund', 'transfer'], ...withoutCapital },
  };
}

/** Leaves out opening balances: adding an account that the user already had is no gain. */
export function changeFigure(
  { net }: Pick<Totals, 'net'>,
  openings: Money,
  { from, to }: Period,
  whose: Whose = {},
): Figure {
  const kind: KindFilter[] = ['income', 'expense', 'refund', 'transfer', 'valuation'];
  return { amount: net - openings, filter: { from, to, ...(openings !== 0 && { kind }), ...whose } };
}

export function balanceFigure(amount: Money, { to }: Period, whose: Whose = {}): Figure {
  return { amount, filter: { to, ...whose } };
}

export function cashFlowOf(totals: PeriodTotals, { from, to }: Period): CashFlow {
  const { income, spending } = totals;
  return {
    from,
    to,
    income: incomeFigure(income, { from, to }),
    spending: spendingFigure(spending, { from, to }),
    net: { amount: income - spending, filter: { from, to, kind: ['income', 'expense', 'refund'] } },
    capital: capitalFigure(totals, { from, to }),
  };
}
