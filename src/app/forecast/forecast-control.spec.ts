import { TestBed } from '@angular/core/testing';
import { Router } from '@angular/router';
import { addDays } from '@contract/dates';
import { ngMocks } from 'ng-mocks';
import { BookActions } from '../book/book-actions';
import { renderInBook } from '../book/testing/render-in-book';
import { ForecastControl } from './forecast-control';
import { provideForecast } from './state/provide-forecast';

describe('ForecastControl', () => {
  function render(balanceOn: (day: number) => number, rest = {}) {
    const harness = renderInBook(ForecastControl, {
      inputs: { owner: 'accounts/4' },
      providers: [provideForecast()],
    });
    const { fixture } = harness;
    const points = Array.from({ length: 366 }, (_, day) => ({
      date: addDays('2026-03-15', day),
      balance: balanceOn(day),
    }));
    harness.http
      .expectOne('/api/accounts/4/forecast?basis=likely')
      .flush({ points, band: [], rough: false, ...rest });
    fixture.detectChanges();
    const lastDate = () => fixture.point.componentInstance.points().at(-1)?.date;
    return { ...harness, lastDate };
  }

  it('looks three months ahead, or as far as the user chooses', async () => {
    const { fixture, lastDate } = render((day) => -day);
    expect(lastDate()).toBe('2026-06-15');

    const select = ngMocks.find('select').nativeElement;
    select.value = '1y';
    ngMocks.trigger('select', 'change');
    await fixture.whenStable();
    expect(TestBed.inject(Router).url).toBe('/?ahead=1y');
    expect(lastDate()).toBe('2027-03-15');
  });

  it('gives each point its band, and says when the forecast is rough', () => {
    const band = [{ date: '2026-03-16', low: -5, high: 2 }];
    const { fixture } = render((day) => -day, { band, rough: true });
    expect(fixture.point.componentInstance.points()[0]).toEqual({ ...band[0], balance: -1 });
    expect(ngMocks.formatText(fixture)).toContain('Rough');
  });

  it('offers the schedules alone, and the way back even where they are flat', async () => {
    const { fixture, http } = render((day) => -day);
    ngMocks.find('input').nativeElement.click();
    await fixture.whenStable();
    http.expectOne('/api/accounts/4/forecast?basis=scheduled').flush({ points: [], band: [], rough: false });
    fixture.detectChanges();
    expect(ngMocks.find('input').nativeElement.checked).toBeTrue();
  });

  it('leaves out a flat line', () => {
    expect(render(() => 5).lastDate()).toBeUndefined();
  });

  it('says so, and shows nothing stale, when a new forecast cannot be had', () => {
    const { store, http, fixture, lastDate } = render((day) => day);
    store.dispatch(BookActions.changed());
    http.expectOne('/api/accounts/4/forecast?basis=likely').error(new ProgressEvent('error'));
    fixture.detectChanges();
    expect(ngMocks.formatText(fixture)).toContain('could not be loaded');
    expect(lastDate()).toBeUndefined();
  });
});
