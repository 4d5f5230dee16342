import { currencyChoices, guessCurrency } from './currencies';

describe('currencies', () => {
  const guesses = {
    'en-US': 'USD',
    'en-GB': 'GBP',
    de: 'EUR',
    'de-CH': 'CHF',
    ja: 'JPY',
    'pt-BR': 'BRL',
    'es-EC': 'USD',
    'fr-SN': 'XOF',
    'hr-HR': 'EUR',
    'sl-SI': 'EUR',
    'es-419': 'EUR',
  };
  for (const [locale, currency] of Object.entries(guesses)) {
    it(`guesses ${currency} for ${locale}`, () => expect(guessCurrency(locale)).toBe(currency));
  }

  it('offers a currency of the past only to the book that has it', () => {
    const codes = (current: string) => currencyChoices(current).map(({ value }) => value);
    expect(codes('EUR')).not.toContain('DEM');
    expect(codes('DEM')).toContain('DEM');
  });
});
