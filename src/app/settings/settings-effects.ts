import { inject, makeEnvironmentProviders, type EnvironmentProviders } from '@angular/core';
import { Router } from '@angular/router';
import { Actions, createEffect, ofType, provideEffects } from '@ngrx/effects';
import { provideState, type Action } from '@ngrx/store';
import { catchError, exhaustMap, mergeMap, of, tap, type Observable } from 'rxjs';
import { BookActions, saved } from '../book/book-actions';
import { BookClient } from '../book/book-client';
import { toProblem } from '../book/problem';
import { SettingsActions, SettingsApiActions, settingsFeature } from './settings-state';

function refused(error: unknown): Observable<Action> {
  return of(SettingsApiActions.refused({ problem: toProblem(error) }));
}

const saveSettings = createEffect(
  (actions$ = inject(Actions), client = inject(BookClient)) =>
    actions$.pipe(
      ofType(SettingsActions.submitted),
      exhaustMap(({ patch }) =>
        client.update(patch).pipe(
          mergeMap((response) => [SettingsApiActions.accepted(), saved(response, 'Saved the settings')]),
          catchError(refused),
        ),
      ),
    ),
  { functional: true },
);

const beginBook = createEffect(
  (actions$ = inject(Actions), client = inject(BookClient), router = inject(Router)) =>
    actions$.pipe(
      ofType(SettingsActions.bookBegun),
      exhaustMap(({ patch }) =>
        client.update(patch).pipe(
          tap(() => void router.navigate(['/accounts'], { queryParams: { add: 'account' } })),
          mergeMap(() => [SettingsApiActions.accepted(), BookActions.changed()]),
          catchError(refused),
        ),
      ),
    ),
  { functional: true },
);

export function provideSettings(): EnvironmentProviders {
  return makeEnvironmentProviders([
    provideState(settingsFeature),
    provideEffects({ saveSettings, beginBook }),
  ]);
}
