import { inject } from '@angular/core';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { concatLatestFrom } from '@ngrx/operators';
import { Store } from '@ngrx/store';
import { catchError, EMPTY, forkJoin, map, of, switchMap, throwError, type OperatorFunction } from 'rxjs';
import { BookActions } from '../../book/book-actions';
import { toProblem } from '../../book/problem';
import { EntryClient } from '../entries/entry-client';
import { DetailsActions, DetailsApiActions } from './details-actions';
import { detailsFeature } from './details-state';

function ifNotFound<Value, Fallback>(fallback: Fallback): OperatorFunction<Value, Value | Fallback> {
  return catchError((error: unknown) =>
    toProblem(error).code === 'not_found' ? of(fallback) : throwError(() => error),
  );
}

export const loadDetails = createEffect(
  (actions$ = inject(Actions), store = inject(Store), client = inject(EntryClient)) =>
    actions$.pipe(
      ofType(DetailsActions.opened, DetailsActions.closed, BookActions.changed),
      concatLatestFrom(() => store.select(detailsFeature.selectId)),
      switchMap(([, id]) =>
        id === null
          ? EMPTY
          : forkJoin({
              entry: client.entry(id).pipe(ifNotFound(null)),
              history: client.history(id).pipe(ifNotFound([])),
            }).pipe(
              map((inspected) => DetailsApiActions.loaded({ inspected })),
              catchError((error: unknown) => of(DetailsApiActions.loadFailed({ problem: toProblem(error) }))),
            ),
      ),
    ),
  { functional: true },
);
