import { InjectionToken, signal, type Signal } from '@angular/core';
import { dateIn, type IsoDate } from '@contract/dates';

export function browserTimeZone(): string {
  return new Intl.DateTimeFormat().resolvedOptions().timeZone;
}

function browserLocale(): string {
  try {
    return new Intl.Locale(navigator.language).toString();
  } catch {
    // Some systems hand the browser a name that is no language tag, such as `en-US@posix`.
    return 'en-US';
  }
}

/** How numbers and dates are written and read. */
export const LOCALE = new InjectionToken<string>('LOCALE', { factory: browserLocale });

/** The book's currency, or below a `cashCurrency` that one. */
export const CURRENCY = new InjectionToken<Signal<string>>('CURRENCY', { factory: () => signal('EUR') });

/** The date in the book's time zone. */
export const TODAY = new InjectionToken<Signal<IsoDate>>('TODAY', {
  factory: () => signal(dateIn(browserTimeZone(), new Date())),
});
