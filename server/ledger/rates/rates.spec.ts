import { Rates } from './rates.js';

const quote = (currency, day, rate, origin = 'own') => ({
  currency,
  date: `2026-${day}`,
  rate,
  divisor: '1',
  origin,
});
const exchange = (day, [amount, currency], [converted, other]) => ({
  date: `2026-${day}`,
  sold: { amount, currency },
  bought: { amount: converted, currency: other },
});

describe('Rates', () => {
  it('take the latest on or before the day, and none from a later one', () => {
    const rates = new Rates('EUR', [quote('USD', '02-01', '0.8'), quote('USD', '01-01', '0.9')]);
    const on = (date) => rates.convert(100_00, 'USD', 'EUR', date);
    expect(['2025-12-31', '2026-01-31', '2026-02-01', '2027-01-01'].map(on)).toEqual([
      null,
      90_00,
      80_00,
      80_00,
    ]);
  });

  it('prefer, on one day, a typed rate to an exchange, and that to a published rate', () => {
    const [own, published] = [quote('USD', '01-01', '0.9'), quote('USD', '01-01', '0.7', 'published')];
    const made = [exchange('01-01', [80_00, 'EUR'], [100_00, 'USD'])];
    const worth = (...parts) => new Rates('EUR', ...parts).convert(100_00, 'USD', 'EUR', '2026-01-01');
    expect([worth([own, published], made), worth([published], made), worth([published])]).toEqual([
      90_00, 80_00, 70_00,
    ]);
  });

  it('learn nothing from an exchange at the known rate, and one currency from another', () => {
    const rates = new Rates(
      'EUR',
      [quote('USD', '01-01', '0.9')],
      [exchange('01-05', [1_00, 'EUR'], [1_11, 'USD']), exchange('01-06', [100_00, 'USD'], [15_000, 'JPY'])],
    );
    expect(rates.of('USD').length).toBe(1);
    expect(rates.convert(1000, 'JPY', 'EUR', '2026-01-06')).toBe(6_00);
  });

  it('round once, between any numbers of decimals, and alike for both signs', () => {
    const rates = new Rates('EUR', [quote('JPY', '01-01', '0.0061'), quote('KWD', '01-01', '3.05')]);
    expect(rates.convert(1, 'JPY', 'KWD', '2026-01-01')).toBe(2);
    expect([1, -1].map((fils) => rates.convert(fils, 'KWD', 'JPY', '2026-01-01'))).toEqual([1, -1]);
    expect(rates.convert(9_999_999_999_999, 'KWD', 'EUR', '2026-01-01')).toBe(3_050_000_000_000);
  });
});
