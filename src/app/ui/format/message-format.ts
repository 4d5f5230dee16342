import { inject, Injectable } from '@angular/core';
import { amountFormatter, isKnownMessage, type Message, messageFormatter } from '@contract/message';
import { moneyFormatter } from '@contract/money';
import { HIDDEN_AMOUNT, Privacy } from '../privacy';
import { DayFormat } from './day-format';
import { LOCALE } from './locale';

/** Builds the server's messages into sentences, with amounts, dates and numbers as the reader writes them. */
@Injectable({ providedIn: 'root' })
export class MessageFormat {
  private readonly locale = inject(LOCALE);
  private readonly days = inject(DayFormat);
  private readonly privacy = inject(Privacy);
  private readonly money = amountFormatter(this.locale);
  private readonly build = messageFormatter({
    money: (amount) => (this.privacy.isOn() ? HIDDEN_AMOUNT : this.money(amount)),
    decimal: ({ amount, currency }) =>
      this.privacy.isOn()
        ? HIDDEN_AMOUNT
        : moneyFormatter(currency, this.locale, { style: 'decimal', currency: undefined })(amount),
    date: (date) => this.days.format(date),
    number: (number) => number.toLocaleString(this.locale),
  });

  /** `english` is the text that came with the message. It stands in where there is none, as in an old history. */
  format(message: Message | null | undefined, english: string): string {
    if (message && isKnownMessage(message)) return this.build(message);
    // Nothing tells an amount in a finished sentence from another number.
    return this.privacy.isOn() ? english.replace(/\d(?:[\d.,]*\d)?/g, HIDDEN_AMOUNT) : english;
  }
}
