import { makeEnvironmentProviders, type EnvironmentProviders } from '@angular/core';
import { provideEffects } from '@ngrx/effects';
import { provideState } from '@ngrx/store';
import { loadHistory } from './graph-effects';
import { graphFeature } from './graph-state';

/** For the route of a page that shows a `BalanceGraph`. */
export function provideBalanceGraph(): EnvironmentProviders {
  return makeEnvironmentProviders([provideState(graphFeature), provideEffects({ loadHistory })]);
}
