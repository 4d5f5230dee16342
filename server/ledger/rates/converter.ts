import { accountCurrency, realAccountCurrency } from '../../contract/currencies.js';
import { earlier, type IsoDate } from '../../contract/dates.js';
import type { Money } from '../../contract/money.js';
import type { MissingRates } from '../../contract/rates.js';
import type { RatedLedger } from './rates.js';

const LARGE_AMOUNT = 10 ** 9;

/** Brings amounts into one currency for a total. What has no rate is left out, and `missing` names it. */
export class Converter {
  private readonly missingFrom = new Map<string, IsoDate>();

  constructor(
    readonly ledger: RatedLedger,
    readonly currency = ledger.currency,
  ) {}

  /** To spread into an answer, once all its totals are worked out. */
  get missing(): MissingRates {
    const missingRates = [...this.missingFrom].map(([currency, date]) => ({ currency, date }));
    return missingRates.length > 0 ? { missingRates } : {};
  }

  convert(amount: Money, from: string, date: IsoDate): Money {
    const { rates } = this.ledger;
    const converted = rates.convert(amount, from, this.currency, date);
    if (converted !== null) return converted;
    for (const { currency } of rates.missing([from, this.currency], date))
      this.missingFrom.set(currency, earlier(date, this.missingFrom.get(currency) ?? date));
    return 0;
  }

  ofAccount(id: number | null, amount: Money, date: IsoDate): Money {
    return this.convert(amount, accountCurrency(this.ledger, id), date);
  }

  ofRealAccount(id: number | null, amount: Money, date: IsoDate): Money {
    return this.convert(amount, realAccountCurrency(this.ledger, id), date);
  }

  /** What one minor unit is worth, inexactly: for estimates and for sorting. 0 without a rate. */
  factorOf(from: string, date: IsoDate): number {
    return (this.ledger.rates.convert(LARGE_AMOUNT, from, this.currency, date) ?? 0) / LARGE_AMOUNT;
  }
}
