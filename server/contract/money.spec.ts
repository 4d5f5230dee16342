import fc from 'fast-check';
import { isCurrency, minorDigits, moneyFormatter, parseDecimal, toDecimal } from './money.js';

describe('Money', () => {
  it('has the digits of ISO 4217', () => {
    expect(['JPY', 'EUR', 'HUF', 'JOD', 'IQD'].map(minorDigits)).toEqual([0, 2, 2, 3, 3]);
    expect(['EUR', 'eur', 'XYZ'].map(isCurrency)).toEqual([true, false, false]);
  });

  it('is parsed exactly, or not at all', () => {
    expect(['1.15', '-0.5', '.5', '8.850', '12.', '-0'].map((text) => parseDecimal(text, 2))).toEqual([
      115, -50, 50, 885, 1200, 0,
    ]);
    for (const text of ['', '.', '-', '1.005', '1,5', '1e3', '9'.repeat(17)])
      expect(parseDecimal(text, 2)).withContext(text).toBeNull();
  });

  it('survives being written and read', () => {
    const property = fc.property(fc.maxSafeInteger(), fc.constantFrom(0, 2, 3), (amount, digits) => {
      expect(parseDecimal(toDecimal(amount, digits), digits)).toBe(amount);
    });
    fc.assert(property, { seed: 1 });
  });

  it('is formatted to the last digit', () => {
    expect(moneyFormatter('EUR', 'en')(-999_999_999_999_999)).toBe('-€9,999,999,999,999.99');
    expect(moneyFormatter('JPY', 'en')(1200)).toBe('¥1,200');
  });
});
