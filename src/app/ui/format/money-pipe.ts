import { inject, Pipe, type PipeTransform } from '@angular/core';
import type { Money } from '@contract/money';
import { CURRENCY } from './locale';
import { MoneyFormat, type MoneyStyle } from './money-format';

// Impure, since the text also depends on the currency around it.
@Pipe({ name: 'money', pure: false })
export class MoneyPipe implements PipeTransform {
  private readonly money = inject(MoneyFormat);
  private readonly currency = inject(CURRENCY);

  transform(amount: Money, style?: MoneyStyle, currency = this.currency()): string {
    return this.money.format(amount, style, currency);
  }
}
