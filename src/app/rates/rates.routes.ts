import type { Routes } from '@angular/router';
import { provideEffects } from '@ngrx/effects';
import { provideState } from '@ngrx/store';
import { RatesPage } from './rates-page';
import * as ratesEffects from './state/rates-effects';
import { ratesFeature } from './state/rates-state';

export const routes: Routes = [
  { path: '', component: RatesPage, providers: [provideState(ratesFeature), provideEffects(ratesEffects)] },
];
