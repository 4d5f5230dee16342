import { type EnvironmentProviders, makeEnvironmentProviders } from '@angular/core';
import { provideEffects } from '@ngrx/effects';
import { provideState } from '@ngrx/store';
import * as loansEffects from './loans-effects';
import { loansFeature } from './loans-state';

/** For the route of a page that shows a `LoanPanel`. */
export function provideLoans(): EnvironmentProviders {
  return makeEnvironmentProviders([provideState(loansFeature), provideEffects(loansEffects)]);
}
