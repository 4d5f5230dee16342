import { inject } from '@angular/core';
import { Actions, createEffect } from '@ngrx/effects';
import { Store } from '@ngrx/store';
import { map } from 'rxjs';
import { catchProblem } from '../../book/problem';
import { loadWhileOpen, loadWhileViewed } from '../../book/reloading';
import { ForecastActions, OutlookActions } from './forecast-actions';
import { ForecastClient } from './forecast-client';
import { forecastFeature } from './forecast-state';

export const loadForecast = createEffect(
  (actions$ = inject(Actions), client = inject(ForecastClient)) =>
    loadWhileOpen(
      actions$,
      { opened: ForecastActions.shown, closed: ForecastActions.hidden },
      ({ owner, basis }) =>
        client.forecast(owner, basis).pipe(
          map((forecast) => ForecastActions.loaded({ forecast })),
          catchProblem(ForecastActions.loadFailed),
        ),
    ),
  { functional: true },
);

export const loadOutlook = createEffect(
  (actions$ = inject(Actions), store = inject(Store), client = inject(ForecastClient)) =>
    loadWhileViewed(actions$, { viewerCount$: store.select(forecastFeature.selectViewerCount) }, () =>
      client.outlook().pipe(
        map((outlook) => OutlookActions.loaded({ outlook })),
        catchProblem(OutlookActions.loadFailed),
      ),
    ),
  { functional: true },
);
