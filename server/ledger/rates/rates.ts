import { byDate, type IsoDate, latestOn } from '../../contract/dates.js';
import { MAX_DATE } from '../../contract/limits.js';
import type { Amount } from '../../contract/messages/formats.js';
import { minorDigits, type Money } from '../../contract/money.js';
import type { MissingRate, RateOrigin } from '../../contract/rates.js';
import type { Ledger } from '../ledger.js';
import { divide, multiply, ONE, parseRatio, type Ratio, scale } from './ratio.js';

/** `rate / divisor` units of the book's currency for one unit of another. Two decimal texts keep a quotient exact. */
export interface Quote {
  readonly currency: string;
  readonly date: IsoDate;
  readonly origin: RateOrigin;
  readonly rate: string;
  readonly divisor: string;
}

/** A transfer in the log between two currencies. */
export interface Exchange {
  readonly date: IsoDate;
  readonly sold: Amount;
  readonly bought: Amount;
}

/** A ledger with the rates at which its currencies can be compared. */
export interface RatedLedger extends Ledger {
  readonly rates: Rates;
}

/** Of two rates for one day, the one whose origin comes later here counts. */
const PRECEDENCE: readonly RateOrigin[] = ['published', 'exchange', 'own'];

/** A book's exchange rates. A day has the latest rate on or before it. docs/currencies.md gives the rules. */
export class Rates {
  /** By currency, one quote for a day, earliest first. */
  private readonly quotes = new Map<string, Quote[]>();

  constructor(
    private readonly bookCurrency: string,
    stated: readonly Quote[] = [],
    exchanges: readonly Exchange[] = [],
  ) {
    for (const event of [...stated, ...exchanges].sort(byDate)) {
      const quote = 'origin' in event ? event : this.impliedBy(event);
      if (quote) this.append(quote);
    }
  }

  of(currency: string): readonly Quote[] {
    return this.quotes.get(currency) ?? [];
  }

  on(currency: string, date: IsoDate): Quote | undefined {
    return latestOn(this.of(currency), date);
  }

  /** Null if a rate is missing. Zero needs none. */
  convert(amount: Money, from: string, to: string, date: IsoDate): Money | null {
    if (from === to || amount === 0) return amount;
    const [sold, bought] = [this.worthOfMinorUnit(from, date), this.worthOfMinorUnit(to, date)];
    return sold && bought ? scale(amount, divide(sold, bought)) : null;
  }

  /** Those of the currencies that have no rate on a day. */
  missing(currencies: readonly string[], date: IsoDate): MissingRate[] {
    return currencies
      .filter((currency) => !this.worthOf(currency, date))
      .map((currency) => ({ currency, date }));
  }

  private worthOf(currency: string, date: IsoDate): Ratio | undefined {
    if (currency === this.bookCurrency) return ONE;
    const quote = this.on(currency, date);
    return quote && ratioOf(quote);
  }

  private worthOfMinorUnit(currency: string, date: IsoDate): Ratio | undefined {
    const worth = this.worthOf(currency, date);
    return worth && multiply(worth, inUnits({ amount: 1, currency }));
  }

  /** The side whose rate is the more recent gives the other side its rate. */
  private impliedBy({ date, sold, bought }: Exchange): Quote | undefined {
    // An exchange at the known rate would only add its own rounding to that rate.
    if (this.convert(sold.amount, sold.currency, bought.currency, date) === bought.amount) return undefined;
    const quotedOn = ({ currency }: Amount): IsoDate =>
      currency === this.bookCurrency ? MAX_DATE : (this.on(currency, date)?.date ?? '');
    const [known, other] = quotedOn(sold) >= quotedOn(bought) ? [sold, bought] : [bought, sold];
    const worth = this.worthOf(known.currency, date);
    if (!worth) return undefined;
    const { numerator, denominator } = multiply(worth, divide(inUnits(known), inUnits(other)));
    const common = greatestCommonDivisor(numerator, denominator);
    return {
      currency: other.currency,
      date,
      origin: 'exchange',
      rate: String(numerator / common),
      divisor: String(denominator / common),
    };
  }

  private append(quote: Quote): void {
    const quotes = this.quotes.get(quote.currency) ?? [];
    const last = quotes.at(-1);
    this.quotes.set(quote.currency, quotes);
    if (last?.date !== quote.date) quotes.push(quote);
    else if (PRECEDENCE.indexOf(quote.origin) >= PRECEDENCE.indexOf(last.origin)) quotes.splice(-1, 1, quote);
  }
}

export function ratioOf({ rate, divisor }: Quote): Ratio {
  return divide(parseRatio(rate), parseRatio(divisor));
}

function inUnits({ amount, currency }: Amount): Ratio {
  return { numerator: BigInt(amount), denominator: 10n ** BigInt(minorDigits(currency)) };
}

function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  return b === 0n ? a : greatestCommonDivisor(b, a % b);
}
