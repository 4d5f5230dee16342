import { TestBed } from '@angular/core/testing';
import { LOCALE } from './locale';
import { MoneyFormat } from './money-format';

describe('MoneyFormat', () => {
  it('shortens the amounts of an axis, but never the cents', () => {
    TestBed.configureTestingModule({ providers: [{ provide: LOCALE, useValue: 'en-US' }] });
    const money = TestBed.inject(MoneyFormat);
    expect([0, 900_00, -907_50, 2500_00].map((amount) => money.format(amount, 'compact'))).toEqual([
      '€0',
      '€900',
      '-€907.50',
      '€2.5K',
    ]);
  });
});
