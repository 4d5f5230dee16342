import { inject } from '@angular/core';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { catchError, map, of, startWith, switchMap, takeUntil } from 'rxjs';
import { BookActions } from '../../book/book-actions';
import { toProblem } from '../../book/problem';
import { ReportsApiActions, ReportsPageActions } from './reports-actions';
import { ReportsClient } from './reports-client';

export const loadReport = createEffect(
  (actions$ = inject(Actions), client = inject(ReportsClient)) =>
    actions$.pipe(
      ofType(ReportsPageActions.requested),
      switchMap(({ request }) =>
        actions$.pipe(
          ofType(BookActions.changed),
          startWith(null),
          switchMap(() =>
            client.read(request).pipe(
              map((report) => ReportsApiActions.loaded({ report })),
              catchError((error: unknown) => of(ReportsApiActions.loadFailed({ problem: toProblem(error) }))),
            ),
          ),
          takeUntil(actions$.pipe(ofType(ReportsPageActions.closed))),
        ),
      ),
    ),
  { functional: true },
);
