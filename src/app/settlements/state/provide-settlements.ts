import { makeEnvironmentProviders, type EnvironmentProviders } from '@angular/core';
import { provideEffects } from '@ngrx/effects';
import { provideState } from '@ngrx/store';
import * as effects from './settlements-effects';
import { settlementsFeature } from './settlements-state';

/** For each route that shows settlements. NgRx runs the effects once, however many routes provide them. */
export function provideSettlements(): EnvironmentProviders {
  return makeEnvironmentProviders([provideState(settlementsFeature), provideEffects(effects)]);
}
