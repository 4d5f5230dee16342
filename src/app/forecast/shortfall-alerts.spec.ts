import { TestBed } from '@angular/core/testing';
import { setUpBook } from '../book/testing/book-harness';
import { FUN, HOLIDAY, REAL_CHECKING } from '../book/testing/sample-book';
import { provideForecast } from './state/provide-forecast';
import { ShortfallAlerts } from './shortfall-alerts';

describe('ShortfallAlerts', () => {
  it('warns of real accounts and pots, but not of a pot that is overspent already', () => {
    const { http } = setUpBook([provideForecast()]);
    const fixture = TestBed.createComponent(ShortfallAlerts);
    const shortfalls = [
      { accountId: FUN, realAccountId: null, date: '2026-03-15', balance: -60_00 },
      { accountId: null, realAccountId: REAL_CHECKING, date: '2026-03-15', balance: -10_00 },
      { accountId: HOLIDAY, realAccountId: null, date: '2027-01-02', balance: -5_00 },
    ];
    http.expectOne('/api/book/outlook').flush({ shortfalls });
    fixture.detectChanges();

    const rows = [...fixture.nativeElement.querySelectorAll('.list-row')];
    expect(rows.map((row) => row.textContent.replace(/\s+/g, ' ').trim())).toEqual([
      'Checking at the bank would be €10.00 below zero today',
      'Holiday would be €5.00 below zero on Jan 2, 2027',
    ]);
    expect(rows.map((row) => row.querySelector('a').getAttribute('href'))).toEqual([
      '/accounts/1?ahead=1y&view=bank',
      '/accounts/6?ahead=1y',
    ]);
  });

  it('stops loading when it goes', () => {
    const { http } = setUpBook([provideForecast()]);
    TestBed.createComponent(ShortfallAlerts).destroy();
    expect(http.expectOne('/api/book/outlook').cancelled).toBeTrue();
  });
});
