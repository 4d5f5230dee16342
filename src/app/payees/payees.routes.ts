import type { Routes } from '@angular/router';
import { provideEffects } from '@ngrx/effects';
import { provideState } from '@ngrx/store';
import { provideEntryLog } from '../transactions';
import { PayeePage } from './payee-page';
import { PayeesPage } from './payees-page';
import * as payeesEffects from './state/payees-effects';
import { payeesFeature } from './state/payees-state';

export const routes: Routes = [
  {
    path: '',
    providers: [provideState(payeesFeature), provideEffects(payeesEffects)],
    children: [
      { path: '', pathMatch: 'full', component: PayeesPage },
      { path: 'history', component: PayeePage, providers: [provideEntryLog()] },
    ],
  },
];
