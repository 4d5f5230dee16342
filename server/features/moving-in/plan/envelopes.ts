import { addToMonthName } from '../../../contract/dates.js';
import { type Money, negate } from '../../../contract/money.js';
import type { SourceCategory } from '../../../formats/books/source-book.js';
import type { PlannedPot, PotMonth } from './plan.js';

/**
 * What a category gets in each month, by the rule that YNAB and Actual share: a balance below zero starts the next
 * month at zero, unless it is set to be carried. A month that has not begun gets only what is assigned to it, since
 * this month's overspending can still be covered.
 */
export function envelopeOf(
  stored: SourceCategory['months'],
  activity: ReadonlyMap<string, Money>,
  thisMonth: string,
): Pick<PlannedPot, 'months' | 'oldBalance'> {
  const busy = [...Object.keys(stored), ...activity.keys()];
  const months: Record<string, PotMonth> = {};
  let [balance, oldBalance, isCarried] = [0, 0, false];

  for (const month of [...new Set([...busy, ...busy.map((name) => addToMonthName(name, 1))])].sort()) {
    const { assigned = 0, available, carriesDebt } = stored[month] ?? {};
    const hasBegun = month <= thisMonth;
    const carriedOn = balance + assigned + (activity.get(month) ?? 0);
    const reset = hasBegun && balance < 0 && !isCarried && available !== carriedOn ? negate(balance) : 0;
    const adjustment = hasBegun && available !== undefined ? available - carriedOn - reset : 0;
    if (reset !== 0 || assigned !== 0 || adjustment !== 0) months[month] = { reset, assigned, adjustment };
    balance = carriedOn + reset + adjustment;
    isCarried = carriesDebt ?? isCarried;
    if (hasBegun) oldBalance = balance;
  }
  return { months, oldBalance };
}
