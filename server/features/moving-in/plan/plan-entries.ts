import { groupBy } from '../../../contract/lists.js';
import type { Ledger } from '../../../ledger/ledger.js';
import { BudgetEntries } from './budget-entries.js';
import { monthOfDate, type MovePlan, type PlanIds } from './plan.js';
import { entryOf, type PlannedEntry } from './transaction-draft.js';

/** All of the plan's entries, month by month. Each must be in the ledger before the next is asked for. */
export function* planEntries(plan: MovePlan, ledger: Ledger, ids: PlanIds): Generator<PlannedEntry> {
  const byMonth = groupBy(plan.transactions, ({ date }) => monthOfDate(date));
  const thisMonth = monthOfDate(plan.today);
  const budgeted = [
    ...plan.pots.flatMap(({ months }) => Object.keys(months)),
    ...plan.accounts.flatMap(({ paymentBalances = {} }) =>
      Object.keys(paymentBalances).filter((month) => month <= thisMonth),
    ),
  ];
  const months = [...new Set([...byMonth.keys(), ...budgeted])].sort();
  const budget = new BudgetEntries(plan, ledger, ids, months.findLast((month) => month <= thisMonth) ?? '');

  for (const month of months) {
    const transactions = byMonth.get(month) ?? [];
    for (const transaction of transactions) {
      const isEmptyOpening = transaction.isOpening && transaction.parts.every(({ amount }) => amount === 0);
      if (!isEmptyOpening) yield entryOf(transaction, plan, ids);
    }
    const lastDate = transactions.at(-1)?.date ?? `${month}-01`;
    for (const draft of plan.budgeting === 'none'
      ? budget.coverSpending(month)
      : budget.fillEnvelopes(month, lastDate))
      yield { draft };
  }
}
