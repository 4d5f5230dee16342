import { inject } from '@angular/core';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { concatLatestFrom } from '@ngrx/operators';
import { Store } from '@ngrx/store';
import { catchError, EMPTY, exhaustMap, map, mergeMap, of, switchMap, takeUntil } from 'rxjs';
import { BookActions, UndoActions } from '../book/book-actions';
import { BookClient } from '../book/book-client';
import { toProblem } from '../book/problem';
import { ChangesApiActions, ChangesPageActions } from './changes-actions';
import { ChangesClient } from './changes-client';
import { changesFeature } from './changes-state';

export const loadLatest = createEffect(
  (actions$ = inject(Actions), store = inject(Store), client = inject(ChangesClient)) =>
    actions$.pipe(
      ofType(ChangesPageActions.opened, ChangesPageActions.closed, BookActions.changed),
      concatLatestFrom(() => store.select(changesFeature.selectIsOpen)),
      switchMap(([, isOpen]) =>
        isOpen
          ? client.page().pipe(
              map((page) => ChangesApiActions.latestLoaded({ page })),
              catchError((error: unknown) => of(ChangesApiActions.loadFailed({ problem: toProblem(error) }))),
            )
          : EMPTY,
      ),
    ),
  { functional: true },
);

export const loadOlder = createEffect(
  (actions$ = inject(Actions), client = inject(ChangesClient)) =>
    actions$.pipe(
      ofType(ChangesPageActions.olderRequested),
      exhaustMap(({ cursor }) =>
        client.page(cursor).pipe(
          map((page) => ChangesApiActions.olderLoaded({ page })),
          catchError((error: unknown) => of(ChangesApiActions.loadFailed({ problem: toProblem(error) }))),
          takeUntil(actions$.pipe(ofType(ChangesPageActions.closed))),
        ),
      ),
    ),
  { functional: true },
);

export const loadRecords = createEffect(
  (actions$ = inject(Actions), client = inject(ChangesClient)) =>
    actions$.pipe(
      ofType(ChangesPageActions.recordsRequested),
      mergeMap(({ id, offset }) =>
        client.details(id, offset).pipe(
          map(({ records }) => ChangesApiActions.recordsLoaded({ id, offset, records })),
          catchError((error: unknown) =>
            of(ChangesApiActions.changeFailed({ id, problem: toProblem(error) })),
          ),
        ),
      ),
    ),
  { functional: true },
);

/** Unlike the shell's undo, this leaves a refusal standing beside its change. */
export const revertChange = createEffect(
  (actions$ = inject(Actions), client = inject(BookClient)) =>
    actions$.pipe(
      ofType(ChangesPageActions.revertRequested),
      exhaustMap(({ id }) =>
        client.revert(id).pipe(
          map((change) => UndoActions.reverted({ change })),
          catchError((error: unknown) =>
            of(ChangesApiActions.changeFailed({ id, problem: toProblem(error) })),
          ),
        ),
      ),
    ),
  { functional: true },
);
