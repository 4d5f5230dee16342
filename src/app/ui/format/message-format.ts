import { inject, Injectable } from '@angular/core';
import { amountFormatter, isKnownMessage, type Message, messageFormatter } from '@contract/message';
import { moneyFormatter } from '@contract/money';
import { DayFormat } from './day-format';
import { LOCALE } from './locale';

/** Builds the server's messages into sentences, with amounts, dates and numbers as the reader writes them. */
@Injectable({ providedIn: 'root' })
export class MessageFormat {
  private readonly locale = inject(LOCALE);
  private readonly days = inject(DayFormat);
  private readonly build = messageFormatter({
    money: amountFormatter(this.locale),
    decimal: ({ amount, currency }) =>
      moneyFormatter(currency, this.locale, { style: 'decimal', currency: undefined })(amount),
    date: (date) => this.days.format(date),
    number: (number) => number.toLocaleString(this.locale),
  });

  /** `english` is the text that came with the message. It stands in where there is none, as in an old history. */
  format(message: Message | null | undefined, english: string): string {
    return message && isKnownMessage(message) ? this.build(message) : english;
  }
}
