import { CURRENCIES_IN_USE, currencyOfCountry } from '@contract/countries';
import type { Choice } from './choice';

export function guessCurrency(locale: string): string {
  return currencyOfCountry(new Intl.Locale(locale).maximize().region ?? '') ?? 'EUR';
}

export function currencyChoices(current: string): Choice<string>[] {
  const names = new Intl.DisplayNames('en', { type: 'currency' });
  return [...new Set([current, ...CURRENCIES_IN_USE])]
    .map((code) => ({ value: code, label: `${names.of(code) ?? code} (${code})` }))
    .sort((a, b) => a.label.localeCompare(b.label, 'en'));
}
