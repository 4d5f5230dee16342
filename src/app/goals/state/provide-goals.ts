import { DestroyRef, type EnvironmentProviders, inject, makeEnvironmentProviders } from '@angular/core';
import { provideEffects } from '@ngrx/effects';
import { provideState, Store } from '@ngrx/store';
import * as dialogEffects from './dialog-effects';
import { GoalViewActions } from './goals-actions';
import * as goalsEffects from './goals-effects';
import { goalsFeature } from './goals-state';

/** For the route of each page that shows goals. */
export function provideGoals(): EnvironmentProviders {
  return makeEnvironmentProviders([provideState(goalsFeature), provideEffects(goalsEffects, dialogEffects)]);
}

/** Keeps the goals up to date for as long as the calling component lives. */
export function watchGoals(): void {
  const store = inject(Store);
  store.dispatch(GoalViewActions.opened());
  inject(DestroyRef).onDestroy(() => store.dispatch(GoalViewActions.closed()));
}
