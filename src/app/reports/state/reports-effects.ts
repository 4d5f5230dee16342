import { inject } from '@angular/core';
import { Actions, createEffect } from '@ngrx/effects';
import { map } from 'rxjs';
import { catchProblem } from '../../book/problem';
import { loadWhileOpen } from '../../book/reloading';
import { ReportsApiActions, ReportsPageActions } from './reports-actions';
import { ReportsClient } from './reports-client';

export const loadReport = createEffect(
  (actions$ = inject(Actions), client = inject(ReportsClient)) =>
    loadWhileOpen(
      actions$,
      { opened: ReportsPageActions.requested, closed: ReportsPageActions.closed },
      ({ request }) =>
        client.read(request).pipe(
          map((report) => ReportsApiActions.loaded({ report })),
          catchProblem(ReportsApiActions.loadFailed),
        ),
    ),
  { functional: true },
);
