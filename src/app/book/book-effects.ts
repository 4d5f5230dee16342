import { DOCUMENT, inject } from '@angular/core';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { concatLatestFrom } from '@ngrx/operators';
import { type Action, Store } from '@ngrx/store';
import { concatMap, exhaustMap, filter, fromEvent, interval, map, merge, switchMap, takeUntil } from 'rxjs';
import { BookActions, ConnectionActions, UndoActions, WriteActions } from './book-actions';
import { BookClient } from './book-client';
import { bookFeature } from './book-state';
import { selectNotice } from './notice-state';
import { catchProblem } from './problem';
import { queueWrite } from './saving/write-queue';

const POLL_INTERVAL_MS = 2000;

export const loadBook = createEffect(
  (actions$ = inject(Actions), client = inject(BookClient)) =>
    actions$.pipe(
      ofType(BookActions.opened, BookActions.changed),
      switchMap(() =>
        client.contents().pipe(
          map((contents) => BookActions.loaded(contents)),
          catchProblem(BookActions.loadFailed),
        ),
      ),
    ),
  { functional: true },
);

export const announceChange = createEffect(
  (actions$ = inject(Actions)) =>
    actions$.pipe(
      ofType(WriteActions.saved, UndoActions.reverted, ConnectionActions.retried),
      map(() => BookActions.changed()),
    ),
  { functional: true },
);

/**
 * No poll runs while the book is being read. It would see the old revision in the store,
 * and restart the read.
 */
export const watchForChanges = createEffect(
  (
    actions$ = inject(Actions),
    store = inject(Store),
    client = inject(BookClient),
    document = inject(DOCUMENT),
  ) =>
    merge(interval(POLL_INTERVAL_MS), fromEvent(document, 'visibilitychange')).pipe(
      concatLatestFrom(() => store.select(bookFeature.selectBookState)),
      filter(([, { isReading, signInRequired }]) => !document.hidden && !isReading && !signInRequired),
      exhaustMap(() =>
        client.book().pipe(
          takeUntil(actions$.pipe(ofType(BookActions.changed))),
          concatLatestFrom(() => [store.select(bookFeature.selectBookState), store.select(selectNotice)]),
          concatMap(([latest, { book, bookProblem }, notice]): Action[] => {
            const isOutdated =
              bookProblem !== null ||
              (book !== null && (latest.revision !== book.revision || latest.today !== book.today));
            return [
              ...(notice?.isOutage ? [ConnectionActions.restored()] : []),
              ...(isOutdated ? [BookActions.changed()] : []),
            ];
          }),
          catchProblem(BookActions.loadFailed),
        ),
      ),
    ),
  { functional: true },
);

export const revertChange = createEffect(
  (actions$ = inject(Actions), client = inject(BookClient)) =>
    merge(
      actions$.pipe(
        ofType(UndoActions.undoRequested),
        map(() => client.undo()),
      ),
      actions$.pipe(
        ofType(UndoActions.redoRequested),
        map(() => client.redo()),
      ),
      actions$.pipe(
        ofType(UndoActions.revertRequested),
        map(({ changeId }) => client.revert(changeId)),
      ),
    ).pipe(
      queueWrite((request$) =>
        request$.pipe(
          map((change) => UndoActions.reverted({ change })),
          catchProblem(WriteActions.failed),
        ),
      ),
    ),
  { functional: true },
);
