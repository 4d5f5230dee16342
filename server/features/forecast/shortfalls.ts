import { addDays } from '../../contract/dates.js';
import type { Shortfall } from '../../contract/forecast.js';
import type { Money } from '../../contract/money.js';
import type { Subject } from '../../database/models/totals.js';
import type { Basis } from './forecast.js';
import type { ForecastEvent } from './forecast-input.js';
import { Projection } from './projection.js';

/** People adjust their everyday spending, so usual spending triggers a pot's warning only this far ahead. */
const USUAL_SPENDING_DAYS = 31;

/**
 * The first day on which each real account and each pot is below zero. Cards and loans are skipped, since
 * they normally are.
 */
export function findShortfalls({ input, estimates }: Basis): Shortfall[] {
  const { accounts, realAccounts } = input.ledger;
  const watched = new Set<Subject & { scope: 'account' | 'realAccount' }>();
  for (const { id, kind } of realAccounts.values()) {
    if (kind !== 'card' && kind !== 'loan') watched.add({ scope: 'realAccount', subjectId: id });
  }
  for (const { id, realAccountId } of accounts.values()) {
    if (realAccountId === null) watched.add({ scope: 'account', subjectId: id });
  }

  const usuallySpent = { account: new Map<number, Money>(), realAccount: new Map<number, Money>() };
  const observe = ({ kind, postings }: ForecastEvent): void => {
    if (kind !== 'usual') return;
    for (const { accountId, realAccountId, amount } of postings.filter((posting) => posting.amount < 0)) {
      usuallySpent.account.set(accountId, (usuallySpent.account.get(accountId) ?? 0) - amount);
      usuallySpent.realAccount.set(
        realAccountId,
        (usuallySpent.realAccount.get(realAccountId) ?? 0) - amount,
      );
    }
  };
  const horizon = addDays(input.today, USUAL_SPENDING_DAYS);

  const shortfalls: Shortfall[] = [];
  const projection = new Projection(input, estimates);
  for (const date of projection.days(observe)) {
    for (const subject of watched) {
      const { scope, subjectId } = subject;
      const balance = projection.balanceOf(subject);
      // Nobody needs telling to fetch cash when the wallet is empty.
      const isExcused =
        scope === 'account'
          ? date > horizon || estimates?.habits.isRough
          : realAccounts.get(subjectId)?.kind === 'cash';
      const excused = isExcused ? (usuallySpent[scope].get(subjectId) ?? 0) : 0;
      if (balance + excused >= 0) continue;
      watched.delete(subject);
      const [accountId, realAccountId] = scope === 'account' ? [subjectId, null] : [null, subjectId];
      shortfalls.push({ accountId, realAccountId, date, balance });
    }
  }
  return shortfalls;
}
