import type { Action } from '@ngrx/store';
import { EditorApiActions } from '../../editor/editor-actions';
import { rowOf } from '../../testing/sample-book';
import { LogActions, LogApiActions } from './log-actions';
import { logFeature } from './log-state';

const after = (...actions: Action[]) => actions.reduce(logFeature.reducer, undefined);
const showing = (...ids: number[]) =>
  LogApiActions.refreshed({
    summary: { count: ids.length, sum: 0 },
    pages: { 0: ids.map((id) => rowOf(id)) },
  });

describe('The log state', () => {
  it('holds only the pages nearest to the screen', () => {
    const scrolling = Array.from({ length: 50 }, (_, page) => [
      LogActions.scrolled({ wantedPages: [page] }),
      LogApiActions.pagesLoaded({ pages: { [page]: [] } }),
    ]);
    expect(Object.keys(after(...scrolling.flat()).pages).map(Number)).toEqual([44, 45, 46, 47, 48, 49]);
  });

  it('keeps the cursor on its entry when rows are added above it', () => {
    expect(after(showing(2, 1), LogActions.cursorMoved({ index: 1 }), showing(3, 2, 1)).cursor).toBe(2);
  });

  it('moves the cursor to a neighbour of a deleted row', () => {
    expect(after(showing(3, 2, 1), LogActions.cursorMoved({ index: 2 }), showing(3, 2)).cursor).toBe(1);
  });

  it('moves the cursor to the entry that was saved', () => {
    expect(after(showing(2, 1), EditorApiActions.saved({ entryId: 3 }), showing(2, 1, 3)).cursor).toBe(2);
  });

  it('brings the selection up to date, and keeps rows that are out of sight', () => {
    const state = after(
      showing(2, 1),
      LogApiActions.rangeLoaded({ rows: [rowOf(2), rowOf(1), rowOf(900)] }),
      LogApiActions.refreshed({
        summary: { count: 1, sum: 0 },
        pages: { 0: [rowOf(2, { version: 2, matchedAmount: -7 })] },
      }),
    );
    expect(state.selection).toEqual([
      { id: 2, version: 2, amount: -7 },
      { id: 900, version: 1, amount: -900 },
    ]);
  });

  it('selects nothing that a new filter may hide', () => {
    expect(
      after(LogActions.selectionToggled({ row: rowOf(1) }), LogActions.filtered({ filter: {} })).selection,
    ).toEqual([]);
  });
});
