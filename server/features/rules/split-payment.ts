import { apportion, type Money } from '../../contract/money.js';
import type { RuleSplitPart } from '../../contract/rules.js';
import type { PotShare } from '../../contract/settlements.js';
import { sumOf } from '../../contract/statistics.js';

/** Fixed amounts come first, in order. The shares divide what is left, and with no shares that goes to `restId`. */
export function splitPayment(total: Money, parts: readonly RuleSplitPart[], restId: number): PotShare[] {
  let left = total;
  const fixed = parts.map(({ amount = 0 }) => {
    const taken = Math.min(amount, left);
    left -= taken;
    return taken;
  });
  const weights = parts.map(({ share = 0 }) => share);
  const shared = apportion(left, [...weights, Number(sumOf(weights) === 0)]);
  return [...parts.map(({ accountId }) => accountId), restId]
    .map((accountId, index) => ({ accountId, amount: (fixed[index] ?? 0) + (shared[index] ?? 0) }))
    .filter(({ amount }) => amount > 0);
}
