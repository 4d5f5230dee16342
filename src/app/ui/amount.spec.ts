import { signal } from '@angular/core';
import { MockBuilder, MockRender, ngMocks } from 'ng-mocks';
import { Amount } from './amount';
import { CURRENCY, LOCALE } from './format/locale';
import { MoneyFormat } from './format/money-format';
import { MoneyPipe } from './format/money-pipe';

describe('amounts on screen', () => {
  const currency = signal('EUR');

  beforeEach(() => {
    currency.set('EUR');
    return MockBuilder([Amount, MoneyPipe])
      .keep(MoneyFormat)
      .provide([
        { provide: LOCALE, useValue: 'de-DE' },
        { provide: CURRENCY, useValue: currency },
      ]);
  });

  function render(value: number, tone: string) {
    const { point } = MockRender(Amount, { value, tone } as any);
    return [ngMocks.formatText(point), point.nativeElement.className];
  }

  it('marks a balance below zero by sign and colour', () => {
    expect(render(-1234_50, 'balance')).toEqual(['-1.234,50 €', 'num negative']);
  });

  it('does not paint ordinary spending red', () => {
    expect(render(-5_00, 'flow')).toEqual(['-5,00 €', 'num']);
  });

  it('signs what comes in', () => {
    expect(render(5_00, 'flow')).toEqual(['+5,00 €', 'num positive']);
  });

  it('follows a change of currency', () => {
    const fixture = MockRender('{{ 1200 | money }}');
    currency.set('JPY');
    fixture.detectChanges();
    expect(ngMocks.formatText(fixture)).toBe('1.200 ¥');
  });
});
