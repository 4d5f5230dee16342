import { inject } from '@angular/core';
import { Actions, createEffect } from '@ngrx/effects';
import { map } from 'rxjs';
import { catchProblem } from '../problem';
import { loadWhileOpen } from '../reloading';
import { GraphActions } from './graph-actions';
import { HistoryClient } from './history-client';

export const loadHistory = createEffect(
  (actions$ = inject(Actions), client = inject(HistoryClient)) =>
    loadWhileOpen(
      actions$,
      { opened: GraphActions.shown, closed: GraphActions.hidden, retried: GraphActions.retried },
      ({ owner, range }) =>
        client.history(owner, range).pipe(
          map((history) => GraphActions.loaded({ history })),
          catchProblem(GraphActions.loadFailed),
        ),
    ),
  { functional: true },
);
