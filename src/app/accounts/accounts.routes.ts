import type { Routes } from '@angular/router';
import { AccountsPage } from './list/accounts-page';
import { provideAccounts } from './state/provide-accounts';

export const routes: Routes = [
  {
    path: '',
    providers: [provideAccounts()],
    children: [
      { path: '', pathMatch: 'full', component: AccountsPage },
      { path: ':id', loadChildren: () => import('./detail/account.routes').then((page) => page.routes) },
    ],
  },
];
