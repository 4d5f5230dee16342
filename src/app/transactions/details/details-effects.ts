import { inject } from '@angular/core';
import { Actions, createEffect } from '@ngrx/effects';
import { catchError, forkJoin, map, of, throwError, type OperatorFunction } from 'rxjs';
import { catchProblem, toProblem } from '../../book/problem';
import { loadWhileOpen } from '../../book/reloading';
import { EntryClient } from '../entries/entry-client';
import { DetailsActions, DetailsApiActions } from './details-actions';

function ifNotFound<Value, Fallback>(fallback: Fallback): OperatorFunction<Value, Value | Fallback> {
  return catchError((error: unknown) =>
    toProblem(error).code === 'not_found' ? of(fallback) : throwError(() => error),
  );
}

export const loadDetails = createEffect(
  (actions$ = inject(Actions), client = inject(EntryClient)) =>
    loadWhileOpen(actions$, DetailsActions, ({ id }) =>
      forkJoin({
        entry: client.entry(id).pipe(ifNotFound(null)),
        history: client.history(id).pipe(ifNotFound([])),
      }).pipe(
        map((inspected) => DetailsApiActions.loaded({ inspected })),
        catchProblem(DetailsApiActions.loadFailed),
      ),
    ),
  { functional: true },
);
