import type { Routes } from '@angular/router';
import { provideEffects } from '@ngrx/effects';
import { provideState } from '@ngrx/store';
import { provideAccounts } from '../accounts';
import { provideGoals } from '../goals';
import { BudgetPage } from './budget-page';
import * as budgetEffects from './state/budget-effects';
import { budgetFeature } from './state/budget-state';

export const routes: Routes = [
  {
    path: '',
    component: BudgetPage,
    providers: [
      provideAccounts(),
      provideGoals(),
      provideState(budgetFeature),
      provideEffects(budgetEffects),
    ],
  },
];
