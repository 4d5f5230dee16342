import { ngMocks } from 'ng-mocks';
import { renderInBook } from '../book/testing/render-in-book';
import { FUN, HOLIDAY, REAL_CHECKING } from '../book/testing/sample-book';
import { Icon } from '../ui/icon';
import { textsOf } from '../ui/testing/rendering';
import { ShortfallAlerts } from './shortfall-alerts';
import { provideForecast } from './state/provide-forecast';

describe('ShortfallAlerts', () => {
  const render = () => renderInBook(ShortfallAlerts, { mocks: [Icon], providers: [provideForecast()] });

  it('warns of real accounts and pots, but not of a pot that is overspent already', () => {
    const { http } = render();
    const shortfalls = [
      { accountId: FUN, realAccountId: null, date: '2026-03-15', balance: -60_00 },
      { accountId: null, realAccountId: REAL_CHECKING, date: '2026-03-15', balance: -10_00 },
      { accountId: HOLIDAY, realAccountId: null, date: '2027-01-02', balance: -5_00 },
    ];
    http.expectOne('/api/book/outlook').flush({ shortfalls });

    expect(textsOf('.list-row')).toEqual([
      'Checking at the bank would be €10.00 below zero today',
      'Holiday would be €5.00 below zero on Jan 2, 2027',
    ]);
    expect(ngMocks.findAll('.list-row a').map((link) => link.attributes['href'])).toEqual([
      '/accounts/1?ahead=1y&view=bank',
      '/accounts/6?ahead=1y',
    ]);
  });

  it('stops loading when it goes', () => {
    const { http, fixture } = render();
    fixture.destroy();
    expect(http.expectOne('/api/book/outlook').cancelled).toBeTrue();
  });
});
