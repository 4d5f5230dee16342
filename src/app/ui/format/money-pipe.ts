import { inject, Pipe, type PipeTransform } from '@angular/core';
import type { Money } from '@contract/money';
import { MoneyFormat, type MoneyStyle } from './money-format';

// Impure, since the text also depends on the book's currency.
@Pipe({ name: 'money', pure: false })
export class MoneyPipe implements PipeTransform {
  private readonly money = inject(MoneyFormat);

  transform(amount: Money, style?: MoneyStyle): string {
    return this.money.format(amount, style);
  }
}
