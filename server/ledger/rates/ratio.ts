import { type Money, negate } from '../../contract/money.js';

/** An exact fraction above zero. */
export interface Ratio {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export const ONE: Ratio = { numerator: 1n, denominator: 1n };

const SHOWN_DIGITS = 8;

/** Reads plain decimal text, such as `0.9125`. */
export function parseRatio(text: string): Ratio {
  const [whole = '', fraction = ''] = text.split('.');
  return { numerator: BigInt(whole + fraction), denominator: 10n ** BigInt(fraction.length) };
}

export function multiply(a: Ratio, b: Ratio): Ratio {
  return { numerator: a.numerator * b.numerator, denominator: a.denominator * b.denominator };
}

export function divide(a: Ratio, b: Ratio): Ratio {
  return { numerator: a.numerator * b.denominator, denominator: a.denominator * b.numerator };
}

/** Rounds once, and half a unit away from zero, so that a refund undoes its purchase. */
export function scale(amount: Money, { numerator, denominator }: Ratio): Money {
  const size = Number((2n * BigInt(Math.abs(amount)) * numerator + denominator) / (2n * denominator));
  return amount < 0 ? negate(size) : size;
}

/** The same share of `amount` as `part` is of `whole`. */
export function inProportion(amount: Money, part: Money, whole: Money): Money {
  return scale(amount, { numerator: BigInt(Math.abs(part)), denominator: BigInt(Math.abs(whole)) });
}

/** For display only. */
export function writeRatio({ numerator, denominator }: Ratio): string {
  return (Number(numerator) / Number(denominator)).toLocaleString('en', {
    useGrouping: false,
    maximumSignificantDigits: SHOWN_DIGITS,
  });
}
