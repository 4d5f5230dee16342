import type { IsoDate } from '../dates.js';
import type { Money } from '../money.js';

/** A sentence as data. `values` holds what its key needs: texts, numbers, dates, amounts and other messages. */
export interface Message {
  readonly key: string;
  readonly values: Readonly<Record<string, unknown>>;
}

export interface Amount {
  readonly amount: Money;
  readonly currency: string;
}

/** How one reader writes the values in a message. */
export interface Formats {
  money(amount: Amount): string;
  /** Without the currency's sign, which a file may not state. */
  decimal(amount: Amount): string;
  date(date: IsoDate): string;
  number(number: number): string;
  /** "1 pot", "1,200 pots". */
  count(count: number, noun: string): string;
  text(message: Message): string;
}

/** The wording of each key in one language. */
export type Wordings = Readonly<Record<string, string | ((values: never, formats: Formats) => string)>>;
