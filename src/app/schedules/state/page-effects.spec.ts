import { provideEffects } from '@ngrx/effects';
import { selectNotice } from '../../book/notice-state';
import { setUpBook } from '../../book/testing/book-harness';
import { problem } from '../../book/testing/sample-book';
import * as effects from './page-effects';
import { SchedulesPageActions } from './schedules-actions';

describe('An entry to make a schedule of', () => {
  it('shows an error if it cannot be read', () => {
    const { store, http } = setUpBook([provideEffects(effects)]);
    store.dispatch(SchedulesPageActions.entryRequested({ id: 4 }));
    http.expectOne('/api/entries/4').flush(problem('not_found'), { status: 404, statusText: 'Not Found' });
    expect(store.selectSignal(selectNotice)()).toEqual({ text: 'Refused as not_found.', isError: true });
  });
});
