import { provideEffects } from '@ngrx/effects';
import { UndoActions } from '../../book/book-actions';
import { setUpBook } from '../../book/testing/book-harness';
import { item } from '../testing/samples';
import { ReviewPageActions } from './review-actions';
import * as effects from './review-effects';

describe('An undo among quick decisions', () => {
  it('reaches the server in the order of the keys', () => {
    const { store, http } = setUpBook([provideEffects(effects)]);
    const keep = (id: number) =>
      ReviewPageActions.decided({ entries: [item(id).entry], reviewChoice: { kind: 'keep' } });
    const keys = [keep(1), keep(2), UndoActions.undoRequested(), keep(3)];
    for (const action of keys) store.dispatch(action);

    const sent = keys.map(() => {
      const write = http.expectOne(({ method }) => method === 'POST');
      write.flush({});
      return write.request.body.entries?.[0].id ?? write.request.url;
    });
    expect(sent).toEqual([1, 2, '/api/undo', 3]);
  });
});
