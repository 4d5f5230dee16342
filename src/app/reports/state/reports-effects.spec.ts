import { provideEffects } from '@ngrx/effects';
import { provideState } from '@ngrx/store';
import { BookActions } from '../../book/book-actions';
import { setUpBook } from '../../book/testing/book-harness';
import { problem } from '../../book/testing/sample-book';
import { addressOf, type ReportRequest } from './report-request';
import { ReportsPageActions } from './reports-actions';
import * as effects from './reports-effects';
import { reportsFeature } from './reports-state';

describe('the state of reports', () => {
  const income: ReportRequest = { name: 'income', from: null, to: '2026-03-15', by: 'tag' };

  function setUp() {
    const { store, http } = setUpBook([provideState(reportsFeature), provideEffects(effects)]);
    return {
      store,
      shown: store.selectSignal(reportsFeature.selectReport),
      ask: (request: ReportRequest) => store.dispatch(ReportsPageActions.requested({ request })),
      requests: () => http.match(({ url }) => url.startsWith('/api/reports/')),
    };
  }

  it('keeps a report in view while its time frame changes, but not under another tab', () => {
    const { ask, requests, shown } = setUp();
    ask(income);
    requests()[0]?.flush({});
    ask({ ...income, from: '2026-01-01' });
    expect([shown().status, shown().value?.name]).toEqual(['loading', 'income']);
    ask({ ...income, name: 'flow' });
    expect(shown().value).toBeNull();
    expect(requests().map(({ cancelled }) => cancelled)).toEqual([true, false]);
  });

  it('recovers from a failure when the book changes, and stops with the page', () => {
    const { store, ask, requests, shown } = setUp();
    ask(income);
    requests()[0]?.flush(problem('unavailable'), { status: 503, statusText: 'No' });
    expect(shown().problem?.code).toBe('unavailable');
    store.dispatch(BookActions.changed());
    requests()[0]?.flush({});
    expect(shown().status).toBe('loaded');
    store.dispatch(ReportsPageActions.closed());
    store.dispatch(BookActions.changed());
    expect(requests()).toEqual([]);
  });

  it('limits the spending on the page, but not in the file', () => {
    const spending = { ...income, name: 'spending' } as const;
    expect(addressOf(spending, 'json')).toBe('/api/reports/spending?to=2026-03-15&by=tag&limit=200');
    expect(addressOf(spending, 'csv')).toBe('/api/reports/spending.csv?to=2026-03-15&by=tag');
  });
});
