import { parseAmount, toMoney } from './amounts.js';

describe('An amount', () => {
  const cents = (text: string) => toMoney(parseAmount(text), '.', 2);

  it('is read however it is written', () => {
    const cases = {
      '-1,234.50': -123450,
      '1.234,50 €': 123450,
      "1'234.5": 123450,
      '1\u202f234,50 kr.': 123450,
      '1,23,456.78': 12345678,
      '($12.00)': -1200,
      '12.00-': -1200,
      '\u221212': -1200,
      '$-.50': -50,
      '+ £3': 300,
      '12,-': 1200,
      '5.00 DR': -500,
      '5.00Cr': 500,
      'Rs.5': 500,
      'EUR -7,1': -710,
      '-000012.5000': -1250,
      '12.300000000000001': 1230,
      '1.0E7': 1e9,
      '1,234': 123400,
      '1.234.567': 123456700,
      '-0.00': 0,
    };
    for (const [text, amount] of Object.entries(cases)) expect(cents(text)).withContext(text).toBe(amount);
  });

  it('is never rounded or guessed', () => {
    for (const text of [
      '',
      '-',
      'abc',
      '12 pears',
      '1.2.3',
      '13.03.2026',
      '--5',
      '1,2,3.00',
      '0.125',
      '9'.repeat(15),
      '12:30',
    ]) {
      expect(cents(text)).withContext(text).toBeNull();
    }
  });
});
