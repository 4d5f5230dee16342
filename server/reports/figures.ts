// Each figure is made together with the filter that lists its rows, so that the two cannot drift apart.
import { putIn } from '../book/period-totals.js';
import type { Money } from '../contract/money.js';
import type { CashFlow, Figure, FigureFilter, Period } from '../contract/reports.js';
import type { Totals } from '../database/tables/summaries.js';

/** Whose rows a figure counts. Empty for the whole book. */
export type Whose = Pick<FigureFilter, 'accountId' | 'realAccountId' | 'payee' | 'tag'>;

export function incomeFigure(amount: Money, { from, to }: Period, whose: Whose = {}): Figure {
  return { amount, filter: { from, to, kind: ['income'], ...whose } };
}

export function spendingFigure(amount: Money, { from, to }: Period, whose: Whose = {}): Figure {
  return { amount, filter: { from, to, kind: ['expense', 'refund'], ...whose } };
}

export function putInFigure(totals: Totals, { from, to }: Period, accountId: number): Figure {
  return { amount: putIn(totals), filter: { accountId, from, to, kind: ['income', 'transfer'] } };
}

/** What was put into an account and not spent. */
export function keptFigure(totals: Totals, { from, to }: Period, accountId: number): Figure {
  return {
    amount: putIn(totals) - totals.spending,
    filter: { accountId, from, to, kind: ['income', 'expense', 'refund', 'transfer'] },
  };
}

export function changeFigure({ net }: Totals, { from, to }: Period, whose: Whose = {}): Figure {
  return { amount: net, filter: { from, to, ...whose } };
}

export function balanceFigure(amount: Money, { to }: Period, whose: Whose = {}): Figure {
  return { amount, filter: { to, ...whose } };
}

export function cashFlowOf({ income, spending }: Totals, { from, to }: Period): CashFlow {
  return {
    from,
    to,
    income: incomeFigure(income, { from, to }),
    spending: spendingFigure(spending, { from, to }),
    net: { amount: income - spending, filter: { from, to, kind: ['income', 'expense', 'refund'] } },
  };
}
