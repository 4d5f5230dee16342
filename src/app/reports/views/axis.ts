import type { Money } from '@contract/money';

export interface Axis {
  /** Round amounts, lowest first. Their range includes zero and every amount. */
  readonly ticks: readonly Money[];
  /** How far down an amount lies, from 0 to 100. */
  depthOf(amount: Money): number;
}

const WANTED_STEPS = 5;

export function axisFor(amounts: readonly Money[]): Axis {
  const [least, most] = [Math.min(0, ...amounts), Math.max(1, ...amounts)];
  const rough = Math.max(1, (most - least) / WANTED_STEPS);
  const magnitude = 10 ** Math.floor(Math.log10(rough));
  const step = magnitude * ([1, 2, 5].find((factor) => factor * magnitude >= rough) ?? 10);
  const [first, last] = [Math.floor(least / step), Math.ceil(most / step)];
  return {
    ticks: Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step),
    depthOf: (amount) => (100 * (last - amount / step)) / (last - first),
  };
}
