import { type EnvironmentProviders, makeEnvironmentProviders } from '@angular/core';
import { provideEffects } from '@ngrx/effects';
import { provideState } from '@ngrx/store';
import * as formEffects from './account-form-effects';
import * as listEffects from './account-list-effects';
import { accountsFeature } from './accounts-state';

/** For the route of each page that edits or arranges accounts. */
export function provideAccounts(): EnvironmentProviders {
  return makeEnvironmentProviders([provideState(accountsFeature), provideEffects(formEffects, listEffects)]);
}
