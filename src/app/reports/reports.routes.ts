import type { Routes } from '@angular/router';
import { provideEffects } from '@ngrx/effects';
import { provideState } from '@ngrx/store';
import { ReportsPage } from './reports-page';
import * as effects from './state/reports-effects';
import { reportsFeature } from './state/reports-state';

export const routes: Routes = [
  { path: '', component: ReportsPage, providers: [provideState(reportsFeature), provideEffects(effects)] },
];
