import { provideEffects } from '@ngrx/effects';
import type { Action } from '@ngrx/store';
import { selectNotice } from '../../book/notice-state';
import { setUpBook } from '../../book/testing/book-harness';
import { problem } from '../../book/testing/sample-book';
import { ChangesPageActions } from './changes-actions';
import * as effects from './changes-effects';

describe('An undo that is refused', () => {
  const { opened, closed, revertRequested } = ChangesPageActions;

  function noticeAfter(...meanwhile: Action[]) {
    const { store, http } = setUpBook([provideEffects(effects)]);
    for (const action of [opened(), revertRequested({ id: 4 }), ...meanwhile]) store.dispatch(action);
    http
      .expectOne('/api/changes/4/undo')
      .flush(problem('undo_blocked'), { status: 409, statusText: 'Conflict' });
    return store.selectSignal(selectNotice)();
  }

  it('goes to the message bar once the history has closed', () => {
    expect(noticeAfter(closed())).toEqual({ text: 'Refused as undo_blocked.', isError: true });
  });

  it('is left to a history that is open again', () => {
    expect(noticeAfter(closed(), opened())).toBeNull();
  });
});
