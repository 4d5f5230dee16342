import fc from 'fast-check';
import { MAX_AMOUNT } from '@contract/limits';
import { moneyFormatter } from '@contract/money';
import { readAmount, writeAmount } from './typed-amount';

const read = (text: string, locale = 'en-US', currency = 'EUR') => readAmount(text, { locale, currency });

describe('readAmount', () => {
  const everywhere = {
    '1.234,56': 123456,
    '1,234.56': 123456,
    '12,5': 1250,
    '12.5': 1250,
    '€ 12': 1200,
    '12 eur': 1200,
    '1 200': 120000,
    "1'200.5": 120050,
    '1.234.567': 123456700,
    '12,34,567.00': 123456700,
    '.5': 50,
    '12.': 1200,
    '0.500': 50,
    '−3': -300,
    '１２．５': 1250,
    '12.50+3*4': 2450,
    '0.1+0.2': 30,
    '(10-4)/4': 150,
    '10/3*3': 1000,
    '2 x 3,5': 700,
    '10-2-3': 500,
    '-0': 0,
  };
  for (const [text, value] of Object.entries(everywhere)) {
    it(`reads ${text} in any locale`, () => {
      for (const locale of ['en-US', 'de-DE', 'fr-FR']) expect(read(text, locale)).toEqual({ value });
    });
  }

  it('lets the locale and currency settle three digits after a mark', () => {
    expect(read('1,200').value).toBe(120000);
    expect(read('1.200', 'de').value).toBe(120000);
    expect(read('1.200', 'en', 'JOD').value).toBe(1200);
    expect(read('40*1.195').value).toBe(4780);
  });

  it('asks where they do not settle it', () => {
    expect(read('1.200').error).toBe('1.200 is unclear: type 1200, or fewer decimals.');
    expect(read('1,200', 'de').error).toContain('unclear');
    expect(read('1.200', 'fr', 'JOD').error).toContain('unclear');
  });

  const refused = {
    '1.2345': 'EUR has 2 decimals, and this comes to 1.23 and a bit.',
    '10/3': 'comes to 3.33 and a bit',
    '1/0': 'divided by zero',
    '12 50': 'separators',
    '1,2,3': 'separators',
    '1.2,3.4': 'separators',
    '12+': 'Finish the calculation',
    '2(3)': 'Finish the calculation',
    '(2+3': 'Close the bracket',
    '1e3': 'Type an amount',
    '1+.': 'Type an amount',
    twelve: 'Type an amount',
    '100000000000.01': 'too large',
    ['('.repeat(5000)]: 'too long',
  };
  for (const [text, message] of Object.entries(refused)) {
    it(`refuses ${text.slice(0, 20)}`, () => expect(read(text).error).toContain(message));
  }

  it('allows no decimals in a currency that has none', () => {
    expect(read('12.5', 'en', 'JPY').error).toContain('JPY has no decimals');
  });

  it('reads back what the app writes', () => {
    const locales = fc.constantFrom(
      'en-US',
      'de-DE',
      'de-CH',
      'fr-FR',
      'en-IN',
      'sv-SE',
      'pt-BR',
      'ja',
      'he',
    );
    const amounts = fc.integer({ min: -MAX_AMOUNT, max: MAX_AMOUNT });
    fc.assert(
      fc.property(
        amounts,
        locales,
        fc.constantFrom('EUR', 'JPY', 'JOD', 'SEK'),
        (value, locale, currency) => {
          expect(read(writeAmount(value, { locale, currency }), locale, currency)).toEqual({ value });
          expect(read(moneyFormatter(currency, locale)(value), locale, currency)).toEqual({ value });
        },
      ),
      { seed: 1, numRuns: 300 },
    );
  });
});
