import { DestroyRef, inject, makeEnvironmentProviders, type EnvironmentProviders } from '@angular/core';
import { provideEffects } from '@ngrx/effects';
import { provideState, Store } from '@ngrx/store';
import * as effects from './settlements-effects';
import { BankTasksActions } from './settlements-actions';
import { settlementsFeature } from './settlements-state';

/** For each route that shows settlements. NgRx runs the effects once, however many routes provide them. */
export function provideSettlements(): EnvironmentProviders {
  return makeEnvironmentProviders([provideState(settlementsFeature), provideEffects(effects)]);
}

/** Keeps the settlements and the waiting transfers up to date for as long as the calling component lives. */
export function watchBankTasks(): void {
  const store = inject(Store);
  store.dispatch(BankTasksActions.shown());
  inject(DestroyRef).onDestroy(() => store.dispatch(BankTasksActions.hidden()));
}
