import { inEnglish, msg } from '../../../contract/message.js';
import type { Message } from '../../../contract/messages/formats.js';
import type { Money } from '../../../contract/money.js';
import type { MoveInSummary } from '../../../contract/moving-in.js';
import { sumOf } from '../../../contract/statistics.js';
import { leftToAssign } from '../../../ledger/assigning.js';
import { inCurrency } from '../../../ledger/currencies.js';
import { itemAt, type MovePlan, type PlannedAccount, type PlannedPot } from './plan.js';
import type { Rehearsal } from './rehearse.js';

interface Findings extends Pick<MoveInSummary, 'dateOrder' | 'transactionCount'> {
  readonly notes: readonly Message[];
  readonly leftOut: readonly Message[];
}

/** Sets the old app's balances beside those that the rehearsal has led to. */
export function summarise(
  plan: MovePlan,
  { ledger, ids, thisMonth }: Rehearsal,
  findings: Findings,
): MoveInSummary {
  const { app, currency, transactions } = plan;
  const [first, last] = [transactions[0], transactions.at(-1)];
  const withText = (message: Message): { text: string; message: Message } => ({
    text: inEnglish(message),
    message,
  });
  const heldIn = (realAccountId: number): Money =>
    sumOf([...ledger.accounts.keys()].map((id) => ledger.holdings.amount(id, realAccountId)));
  const own = inCurrency(ledger, currency);
  return {
    app,
    currency,
    dateOrder: findings.dateOrder,
    period: first && last ? { from: first.date, to: last.date } : null,
    transactionCount: findings.transactionCount,
    scheduleCount: plan.schedules.length,
    goalCount: plan.pots.filter(({ goal, isArchived }) => goal && !isArchived).length,
    ruleCount: plan.rules.length,
    accounts: plan.accounts.map((account, place) => ({
      ...comparisonOf(account, heldIn(itemAt(ids.sides, place).realAccountId)),
      kind: account.kind,
      needsBalance: account.needsBalance,
    })),
    pots: plan.pots.map((pot, place) => ({
      ...comparisonOf(pot, thisMonth.balanceOf(itemAt(ids.pots, place))),
      potGroup: pot.potGroup,
    })),
    leftToAssign: leftToAssign(own),
    notes: [...findings.notes, ...budgetNotes(plan)].map(withText),
    leftOut: findings.leftOut.map(withText),
  };
}

function comparisonOf(
  planned: PlannedAccount | PlannedPot,
  balance: Money,
): Omit<MoveInSummary['pots'][number], 'potGroup'> {
  const { name, oldName, currency, oldBalance, isArchived = false } = planned;
  return { name, oldName, currency, oldBalance, balance, archived: isArchived };
}

function budgetNotes({ budgeting, accounts, pots }: MovePlan): Message[] {
  if (budgeting === 'none') return pots.length > 0 ? [msg('moveIn.assignedSpending')] : [];
  const months = pots.flatMap((pot) => Object.values(pot.months));
  const resets = months.filter(({ reset }) => reset !== 0).length;
  const adjustments = months.filter(({ adjustment }) => adjustment !== 0).length;
  return [
    ...(resets > 0 ? [msg('moveIn.overspending', { count: resets })] : []),
    ...(adjustments > 0 ? [msg('moveIn.adjusted', { count: adjustments })] : []),
    ...(accounts.some(({ paymentBalances }) => paymentBalances) ? [msg('moveIn.cardPayments')] : []),
    ...accounts.flatMap(({ name, billPot }) =>
      billPot === undefined ? [] : msg('moveIn.billPot', { name, pot: itemAt(pots, billPot).name }),
    ),
  ];
}
