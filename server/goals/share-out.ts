import type { FundingPreview, Goal } from '../contract/goals.js';
import type { Money } from '../contract/money.js';

type Claim = Pick<Goal, 'accountId' | 'status' | 'amount' | 'progress' | 'needed'>;

/**
 * Meets this month's needs in the order given. Goals without a date wait for what is left after that,
 * because a large one would otherwise take the rent of every pot below it.
 */
export function shareOut(available: Money, goals: readonly Claim[]): FundingPreview {
  let left = Math.max(0, available);
  const take = (wanted: Money): Money => {
    const taken = Math.min(wanted, left);
    left -= taken;
    return taken;
  };
  const forNeeds = goals.map(({ needed }) => take(needed));
  const shares = goals.map(({ accountId, status, amount, progress, needed }, index) => ({
    accountId,
    needed,
    amount: status === 'saving' ? take(amount - progress) : (forNeeds[index] ?? 0),
  }));
  const unfunded = shares.reduce((sum, { needed, amount }) => sum + Math.max(0, needed - amount), 0);
  return { available, shares, unfunded };
}
