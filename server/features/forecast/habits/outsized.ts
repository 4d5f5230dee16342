import { amountCurrency } from '../../../contract/currencies.js';
import { daysBetween } from '../../../contract/dates.js';
import { groupBy } from '../../../contract/lists.js';
import type { Money } from '../../../contract/money.js';
import type { Period } from '../../../contract/reports.js';
import { median } from '../../../contract/statistics.js';
import type { Flow } from '../../../ledger/flow.js';
import type { Converter } from '../../../ledger/rates/converter.js';
import type { PastFlow } from './history.js';

/**
 * A payment is large if it exceeds the whole book's usual month, or this many usual months of its account.
 */
const LARGE_MONTHS = 4;
/** A large payment is a habit if its account has had this many others of at least half its size. */
const MIN_PEERS = 2;

/** Leaves out large payments that are no habit, so that buying a car does not raise the daily pace. */
export function withoutOutsized(all: readonly PastFlow[], period: Period, converter: Converter): PastFlow[] {
  const flows = all.map((flow) => ({
    ...flow,
    original: flow,
    amount: flow.amount * converter.factorOf(amountCurrency(converter.ledger, flow), period.to),
  }));
  const directionOf = ({ sourceId, targetId }: Flow): string =>
    `${String(sourceId === null)} ${String(targetId === null)}`;
  return [...groupBy(flows, directionOf).values()].flatMap((alike) => {
    const bookMonth = usualMonth(alike, period);
    return [
      ...groupBy(alike, ({ sourceId, targetId }) => `${sourceId ?? ''} ${targetId ?? ''}`).values(),
    ].flatMap((own) => {
      const large = Math.min(bookMonth, LARGE_MONTHS * usualMonth(own, period) || Infinity);
      const peer = own.map(({ amount }) => amount).sort((a, b) => b - a)[MIN_PEERS] ?? 0;
      return own
        .filter(({ amount }) => amount <= large || amount <= 2 * peer)
        .map(({ original }) => original);
    });
  });
}

/** The median of the sums of each 30 days. */
function usualMonth(flows: readonly PastFlow[], { from, to }: Period): Money {
  const sums = Array.from({ length: Math.max(1, Math.floor((daysBetween(from, to) + 1) / 30)) }, () => 0);
  for (const { date, amount } of flows) {
    const month = Math.floor(daysBetween(date, to) / 30);
    if (month < sums.length) sums[month] = (sums[month] ?? 0) + amount;
  }
  return median(sums);
}
