import type { Money } from '../../contract/money.js';
import { median } from '../../contract/statistics.js';

export const PACE_MONTHS = 3;

interface PotActivity {
  readonly putIn: Money;
  readonly spent: Money;
  /** At the month's end. */
  readonly balance: Money;
}

/**
 * By how much a pot grows in a month: the mean of what goes in, less the median of what is spent, so that
 * one yearly bill does not count as a habit. `months` ends with the running month.
 */
export function paceOf(months: readonly PotActivity[]): Money {
  // The running month says nothing until it has been funded, nor do those before the pot's first money.
  const isRunningMonthFunded = (months.at(-1)?.putIn ?? 0) > 0;
  const recent = (isRunningMonthFunded ? months : months.slice(0, -1)).slice(-PACE_MONTHS);
  const first = recent.findIndex(({ putIn, spent, balance }) => putIn !== 0 || spent !== 0 || balance !== 0);
  if (first < 0) return 0;

  const counted = recent.slice(first);
  const meanPutIn = Math.round(counted.reduce((sum, { putIn }) => sum + putIn, 0) / counted.length);
  return meanPutIn - median(counted.map(({ spent }) => Math.max(0, spent))) || 0;
}
