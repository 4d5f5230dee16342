import { computed, inject, Injectable } from '@angular/core';
import { moneyFormatter, type Money } from '@contract/money';
import { CURRENCY, LOCALE } from './locale';

export type MoneyStyle = 'standard' | 'signed' | 'compact';

const OPTIONS: Record<MoneyStyle, Intl.NumberFormatOptions> = {
  standard: {},
  signed: { signDisplay: 'exceptZero' },
  compact: { notation: 'compact', minimumSignificantDigits: 1, maximumSignificantDigits: 4 },
};

@Injectable({ providedIn: 'root' })
export class MoneyFormat {
  private readonly locale = inject(LOCALE);
  private readonly currency = inject(CURRENCY);
  private readonly formatters = computed(() => ({
    standard: moneyFormatter(this.currency(), this.locale, OPTIONS.standard),
    signed: moneyFormatter(this.currency(), this.locale, OPTIONS.signed),
    compact: moneyFormatter(this.currency(), this.locale, OPTIONS.compact),
  }));

  format(amount: Money, style: MoneyStyle = 'standard'): string {
    return this.formatters()[style](amount);
  }
}
