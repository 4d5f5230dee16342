import type { Routes } from '@angular/router';
import { provideEffects } from '@ngrx/effects';
import { provideState } from '@ngrx/store';
import { AccountsPage } from './list/accounts-page';
import * as formEffects from './state/account-form-effects';
import * as listEffects from './state/account-list-effects';
import { accountsFeature } from './state/accounts-state';

export const routes: Routes = [
  {
    path: '',
    providers: [provideState(accountsFeature), provideEffects(formEffects, listEffects)],
    children: [
      { path: '', pathMatch: 'full', component: AccountsPage },
      { path: ':id', loadChildren: () => import('./detail/account.routes').then((page) => page.routes) },
    ],
  },
];
