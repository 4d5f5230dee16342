import { computed, inject, Injectable } from '@angular/core';
import { minorDigits, type Money, moneyFormatter } from '@contract/money';
import { HIDDEN_AMOUNT, Privacy } from '../privacy';
import { CURRENCY, LOCALE } from './locale';

/** `compact` is for an axis: €2.5K, €900, €907.50. */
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
  private readonly privacy = inject(Privacy);
  private readonly formatters = computed(() => ({
    standard: moneyFormatter(this.currency(), this.locale, OPTIONS.standard),
    signed: moneyFormatter(this.currency(), this.locale, OPTIONS.signed),
    compact: moneyFormatter(this.currency(), this.locale, OPTIONS.compact),
  }));

  format(amount: Money, style: MoneyStyle = 'standard'): string {
    if (this.privacy.isOn()) return HIDDEN_AMOUNT;
    return this.formatters()[style === 'compact' && this.wouldShowCents(amount) ? 'standard' : style](amount);
  }

  // The compact notation would write them as in €907.5.
  private wouldShowCents(amount: Money): boolean {
    const unit = 10 ** minorDigits(this.currency());
    return amount % unit !== 0 && Math.abs(amount) < 1000 * unit;
  }
}
