import { inject, Injectable } from '@angular/core';
import type { Amount } from '@contract/message';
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
  // Making a formatter takes longer than drawing a row.
  private readonly formatters = new Map<string, (amount: Money) => string>();

  /** Without a currency, in the book's. */
  format(amount: Money, style: MoneyStyle = 'standard', currency = this.currency()): string {
    if (this.privacy.isOn()) return HIDDEN_AMOUNT;
    const used = style === 'compact' && wouldShowCents(amount, currency) ? 'standard' : style;
    const format =
      this.formatters.get(used + currency) ?? moneyFormatter(currency, this.locale, OPTIONS[used]);
    this.formatters.set(used + currency, format);
    return format(amount);
  }

  /** Sums in several currencies, which can't be added up. */
  formatAll(amounts: readonly Amount[]): string {
    return amounts.map(({ amount, currency }) => this.format(amount, 'standard', currency)).join(' + ');
  }
}

// The compact notation would write them as in €907.5.
function wouldShowCents(amount: Money, currency: string): boolean {
  const unit = 10 ** minorDigits(currency);
  return amount % unit !== 0 && Math.abs(amount) < 1000 * unit;
}
