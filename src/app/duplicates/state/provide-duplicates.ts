import { DestroyRef, type EnvironmentProviders, inject, makeEnvironmentProviders } from '@angular/core';
import { provideEffects } from '@ngrx/effects';
import { provideState, Store } from '@ngrx/store';
import { DuplicateActions } from './duplicates-actions';
import * as duplicatesEffects from './duplicates-effects';
import { duplicatesFeature } from './duplicates-state';

/** For the route of a page that shows doubts. NgRx runs the effects once, however many routes ask. */
export function provideDuplicates(): EnvironmentProviders {
  return makeEnvironmentProviders([provideState(duplicatesFeature), provideEffects(duplicatesEffects)]);
}

/** Keeps the pairs up to date for as long as the calling component lives. */
export function watchDuplicates(): void {
  const store = inject(Store);
  store.dispatch(DuplicateActions.shown());
  inject(DestroyRef).onDestroy(() => store.dispatch(DuplicateActions.hidden()));
}
