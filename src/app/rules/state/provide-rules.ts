import { makeEnvironmentProviders, type EnvironmentProviders } from '@angular/core';
import { provideEffects } from '@ngrx/effects';
import { provideState } from '@ngrx/store';
import * as rulesEffects from './rules-effects';
import { rulesFeature } from './rules-state';
import * as runEffects from './run-effects';

export function provideRules(): EnvironmentProviders {
  return makeEnvironmentProviders([provideState(rulesFeature), provideEffects(rulesEffects, runEffects)]);
}
