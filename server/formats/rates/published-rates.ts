import { isIsoDate, type IsoDate } from '../../contract/dates.js';
import { msg } from '../../contract/message.js';
import { isRate } from '../../contract/money.js';
import { Refusal } from '../../contract/refusal.js';
import { truncate } from '../../contract/text.js';

/** A table of reference rates: for each day, the units of each currency that one unit of its base buys. */
export class PublishedRates {
  readonly days = new Map<IsoDate, Map<string, string>>();

  constructor(
    readonly base: string,
    /** The others are passed over, since a full history holds a quarter of a million rates. */
    private readonly wanted: readonly string[],
  ) {}

  add(date: string, currency: string, rate: string): void {
    if (!isIsoDate(date))
      throw new Refusal('unreadable_file', msg('rateFile.badDate', { text: truncate(date, 40) }));
    const day = this.days.get(date) ?? new Map([[this.base, '1']]);
    this.days.set(date, day);
    if (!this.wanted.includes(currency)) return;
    if (!isRate(rate))
      throw new Refusal(
        'unreadable_file',
        msg('rateFile.badRate', { currency, date, text: truncate(rate, 40) }),
      );
    day.set(currency, rate);
  }

  has(currency: string): boolean {
    return [...this.days.values()].some((day) => day.has(currency));
  }
}
