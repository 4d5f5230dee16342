import type { Routes } from '@angular/router';
import { provideEffects } from '@ngrx/effects';
import { provideState } from '@ngrx/store';
import { ReconciliationPage } from './reconciliation-page';
import * as effects from './state/reconciliation-effects';
import { reconciliationFeature } from './state/reconciliation-state';

export const routes: Routes = [
  { path: '', pathMatch: 'full', redirectTo: '/accounts' },
  {
    path: ':realAccountId',
    component: ReconciliationPage,
    providers: [provideState(reconciliationFeature), provideEffects(effects)],
  },
];
