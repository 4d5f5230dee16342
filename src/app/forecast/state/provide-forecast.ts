import { DestroyRef, inject, makeEnvironmentProviders, type EnvironmentProviders } from '@angular/core';
import { provideEffects } from '@ngrx/effects';
import { provideState, Store } from '@ngrx/store';
import * as forecastEffects from './forecast-effects';
import { OutlookActions } from './forecast-actions';
import { forecastFeature } from './forecast-state';

/** For the route of a page that looks ahead. NgRx runs the effects once, however many routes ask. */
export function provideForecast(): EnvironmentProviders {
  return makeEnvironmentProviders([provideState(forecastFeature), provideEffects(forecastEffects)]);
}

/** Keeps the outlook up to date for as long as the calling component lives. */
export function watchOutlook(): void {
  const store = inject(Store);
  store.dispatch(OutlookActions.shown());
  inject(DestroyRef).onDestroy(() => store.dispatch(OutlookActions.hidden()));
}
