import { HttpHeaders, HttpResponse } from '@angular/common/http';
import { BookActions, saved, UndoActions } from './book-actions';
import { selectAccounts, selectBook, selectBookProblem, selectSignInRequired } from './book-state';
import { selectNotice } from './notice-state';
import { setUpBook } from './testing/book-harness';
import { problem, sampleBook } from './testing/sample-book';

describe('the book in the store', () => {
  let app: ReturnType<typeof setUpBook>;
  let hidden: jasmine.Spy;

  beforeEach(() => {
    jasmine.clock().install();
    hidden = spyOnProperty(document, 'hidden').and.returnValue(false);
    app = setUpBook();
  });
  afterEach(() => jasmine.clock().uninstall());

  function poll() {
    jasmine.clock().tick(2000);
    return app.http.expectOne('/api/book');
  }

  function answerReload(contents = sampleBook({ revision: 2 })) {
    app.http.expectOne('/api/book').flush(contents.book);
    app.http.expectOne('/api/accounts').flush([...contents.accounts].reverse());
    app.http.expectOne('/api/real-accounts').flush(contents.realAccounts);
  }

  it('is read again at once after a write, whose message offers to undo it', () => {
    app.store.dispatch(
      saved(new HttpResponse({ headers: new HttpHeaders({ 'Cash-Change-Id': '7' }) }), 'Added Bike'),
    );
    answerReload();

    expect(app.store.selectSignal(selectBook)()?.revision).toBe(2);
    expect(app.store.selectSignal(selectAccounts)()).toEqual(sampleBook().accounts);
    expect(app.store.selectSignal(selectNotice)()).toEqual({
      text: 'Added Bike',
      revert: { label: 'Undo', changeId: 7 },
    });
  });

  it('offers no undo for a write that changed nothing', () => {
    app.store.dispatch(saved(new HttpResponse(), 'Saved'));
    expect(app.store.selectSignal(selectNotice)()).toEqual({ text: 'Saved' });
  });

  it('stays quiet while the revision and the day are the same', () => {
    poll().flush(sampleBook().book);
    expect(app.actions).toEqual([]);
  });

  for (const difference of [{ revision: 5 }, { today: '2026-03-16' }]) {
    it(`announces a change of ${Object.keys(difference)}`, () => {
      poll().flush(sampleBook(difference).book);
      expect(app.actions).toEqual([BookActions.changed()]);
    });
  }

  it('asks nothing while the tab is hidden', () => {
    hidden.and.returnValue(true);
    jasmine.clock().tick(10_000);
    expect(app.http.match('/api/book')).toEqual([]);
  });

  it('keeps what it has while the server is away, and recovers by itself', () => {
    poll().error(new ProgressEvent('error'));
    expect(app.store.selectSignal(selectBookProblem)()?.detail).toContain('can’t be reached');
    expect(app.store.selectSignal(selectAccounts)().length).toBe(7);

    poll().flush(sampleBook().book);
    answerReload(sampleBook());
    expect(app.store.selectSignal(selectBookProblem)()).toBeNull();
  });

  it('gives up on a poll that hangs', () => {
    const hanging = poll();
    jasmine.clock().tick(20_001);
    expect(hanging.cancelled).toBeTrue();
    expect(app.store.selectSignal(selectBookProblem)()?.code).toBe('unavailable');
  });

  it('lets a slow reading finish, with no poll beside it', () => {
    const earlier = poll();
    app.store.dispatch(BookActions.changed());
    expect(earlier.cancelled).toBeTrue();

    app.http
      .match('/api/book')
      .at(-1)
      .flush(sampleBook({ revision: 2 }).book);
    jasmine.clock().tick(6000);
    app.http.expectNone('/api/book');
    app.http.expectOne('/api/accounts').flush([]);
    app.http.expectOne('/api/real-accounts').flush([]);
    expect(app.store.selectSignal(selectBook)()?.revision).toBe(2);
    expect(poll().cancelled).toBeFalse();
  });

  it('gives up on a reading whose accounts hang, and polls again', () => {
    app.store.dispatch(BookActions.changed());
    app.http.expectOne('/api/book').flush(sampleBook().book);
    jasmine.clock().tick(22_000);
    expect(app.store.selectSignal(selectBookProblem)()?.code).toBe('unavailable');
    expect(app.http.match('/api/book').length).toBe(1);
  });

  it('stops polling once a sign-in is required', () => {
    poll().flush(problem('sign_in_required'), { status: 401, statusText: 'Unauthorized' });
    jasmine.clock().tick(10_000);

    expect(app.store.selectSignal(selectSignInRequired)()).toBeTrue();
    expect(app.http.match('/api/book')).toEqual([]);
  });

  it('undoes one change after the other, and says what stands in the way', () => {
    app.store.dispatch(UndoActions.undoRequested());
    app.store.dispatch(UndoActions.undoRequested());

    app.http.expectOne('/api/undo').flush({ id: 9, kind: 'undo', summary: 'Added Bike' });
    expect(app.store.selectSignal(selectNotice)()).toEqual({
      text: 'Undone:',
      change: { id: 9, kind: 'undo', summary: 'Added Bike' },
      revert: { label: 'Redo', changeId: 9 },
    });

    app.http.expectOne('/api/undo').flush(problem('undo_blocked'), { status: 409, statusText: 'Conflict' });
    expect(app.store.selectSignal(selectNotice)()).toEqual({
      text: 'Refused as undo_blocked.',
      isError: true,
    });
  });
});
