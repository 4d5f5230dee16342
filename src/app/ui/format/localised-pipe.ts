import { inject, Pipe, type PipeTransform } from '@angular/core';
import { isIsoDate } from '@contract/dates';
import { moneyFormatter } from '@contract/money';
import { DayFormat } from './day-format';
import { CURRENCY } from './locale';
import { MoneyFormat } from './money-format';

// The first of each only: what follows it is the user's own text.
const AMOUNT = /(?<= (?:of|to) )[^\d ]+\d(?:[\d,.]*\d)?/;
const DATE = /(?<=occurrence of |\d on )\d{4}-\d\d-\d\d/;

/** The history stores one summary for all readers, in English. This rewrites its amount and date for this reader. */
@Pipe({ name: 'localised' })
export class LocalisedPipe implements PipeTransform {
  private readonly currency = inject(CURRENCY);
  private readonly money = inject(MoneyFormat);
  private readonly days = inject(DayFormat);

  transform(summary: string): string {
    return summary
      .replace(DATE, (date) => (isIsoDate(date) ? this.days.format(date) : date))
      .replace(AMOUNT, (text) => {
        const amount = Number(text.replace(/[^\d-]/g, ''));
        const isAmount =
          Number.isSafeInteger(amount) && moneyFormatter(this.currency(), 'en')(amount) === text;
        return isAmount ? this.money.format(amount) : text;
      });
  }
}
