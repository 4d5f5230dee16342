import { inject } from '@angular/core';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { Store } from '@ngrx/store';
import { catchError, combineLatest, EMPTY, map, of, startWith, switchMap, type Observable } from 'rxjs';
import { BookActions } from '../book/book-actions';
import { toProblem } from '../book/problem';
import { ForecastClient } from './forecast-client';
import { ForecastActions, forecastFeature, OutlookActions } from './forecast-state';

function nowAndOnChange(actions$: Actions): Observable<unknown> {
  return actions$.pipe(ofType(BookActions.changed), startWith(null));
}

export const loadForecast = createEffect(
  (actions$ = inject<Actions>(Actions), store = inject(Store), client = inject(ForecastClient)) =>
    combineLatest([store.select(forecastFeature.selectSubject), nowAndOnChange(actions$)]).pipe(
      switchMap(([subject]) =>
        subject
          ? client.forecast(subject.accountId).pipe(
              map(({ points }) => ForecastActions.loaded({ points })),
              catchError((error: unknown) => of(ForecastActions.loadFailed({ problem: toProblem(error) }))),
            )
          : EMPTY,
      ),
    ),
  { functional: true },
);

export const loadOutlook = createEffect(
  (actions$ = inject<Actions>(Actions), store = inject(Store), client = inject(ForecastClient)) =>
    combineLatest([store.select(forecastFeature.selectShowsOutlook), nowAndOnChange(actions$)]).pipe(
      switchMap(([isShown]) =>
        isShown
          ? client.outlook().pipe(
              map((outlook) => OutlookActions.loaded({ outlook })),
              catchError((error: unknown) => of(OutlookActions.loadFailed({ problem: toProblem(error) }))),
            )
          : EMPTY,
      ),
    ),
  { functional: true },
);
