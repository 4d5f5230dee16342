import { isLoan, type Ledger, type Side } from '../../../ledger/ledger.js';
import type { Pace } from './path.js';

/**
 * Nets the transfers into fewer paces with the same effect on every holding. Each pace is applied on every
 * day of a forecast, and 30 pots can have 900 paces between them. Payments into a loan are not netted, since
 * they stop when the loan is paid off.
 */
export function withTransfersNetted(ledger: Ledger, paces: readonly Pace[]): Pace[] {
  const kept: Pace[] = [];
  const nets = new Map<string, { side: Side; perDay: number }>();
  const add = (side: Side, perDay: number): void => {
    const key = `${side.accountId} ${side.realAccountId}`;
    nets.set(key, { side, perDay: (nets.get(key)?.perDay ?? 0) + perDay });
  };
  for (const pace of paces) {
    const { from, to, perDay } = pace;
    if (from && to && !isLoan(ledger, to.realAccountId)) {
      add(from, -perDay);
      add(to, perDay);
    } else {
      kept.push(pace);
    }
  }

  const receivers = [...nets.values()].filter(({ perDay }) => perDay > 0);
  for (const giver of nets.values()) {
    for (let receiver = receivers.at(-1); receiver && giver.perDay < 0; receiver = receivers.at(-1)) {
      const perDay = Math.min(-giver.perDay, receiver.perDay);
      kept.push({ from: giver.side, to: receiver.side, perDay });
      giver.perDay += perDay;
      receiver.perDay -= perDay;
      if (receiver.perDay <= 0) receivers.pop();
    }
  }
  return kept;
}
