import { inject, makeEnvironmentProviders, type EnvironmentProviders } from '@angular/core';
import { Actions, createEffect, ofType, provideEffects } from '@ngrx/effects';
import { concatLatestFrom } from '@ngrx/operators';
import { provideState, Store } from '@ngrx/store';
import { catchError, EMPTY, map, of, switchMap } from 'rxjs';
import { BookActions } from '../book-actions';
import { toProblem } from '../problem';
import { GraphActions, graphFeature } from './graph-state';
import { HistoryClient } from './history-client';

const loadHistory = createEffect(
  (actions$ = inject(Actions), store = inject(Store), client = inject(HistoryClient)) =>
    actions$.pipe(
      ofType(GraphActions.shown, GraphActions.retried, GraphActions.hidden, BookActions.changed),
      concatLatestFrom(() => store.select(graphFeature.selectSubject)),
      switchMap(([, subject]) =>
        subject
          ? client.points(subject.owner, subject.range).pipe(
              map((points) => GraphActions.loaded({ points })),
              catchError((error: unknown) => of(GraphActions.loadFailed({ problem: toProblem(error) }))),
            )
          : EMPTY,
      ),
    ),
  { functional: true },
);

/** For the route of a page that shows a `BalanceGraph`. */
export function provideBalanceGraph(): EnvironmentProviders {
  return makeEnvironmentProviders([provideState(graphFeature), provideEffects({ loadHistory })]);
}
