import type { Routes } from '@angular/router';
import { overviewRoutes } from './overview';
import { NotFoundPage } from './shell';

function routesOf(feature: { routes: Routes }): Routes {
  return feature.routes;
}

export const routes: Routes = [
  // Most visits begin here, so this page alone comes with the first file.
  { path: '', pathMatch: 'full', title: 'Overview', children: overviewRoutes },
  {
    path: 'accounts',
    title: 'Accounts',
    loadChildren: () => import('./accounts/accounts.routes').then(routesOf),
  },
  {
    path: 'transactions',
    title: 'Transactions',
    loadChildren: () => import('./transactions/transactions.routes').then(routesOf),
  },
  {
    path: 'changes',
    title: 'History',
    loadChildren: () => import('./changes/changes.routes').then(routesOf),
  },
  {
    path: 'settlements',
    title: 'At the bank',
    loadChildren: () => import('./settlements/settlements.routes').then(routesOf),
  },
  {
    path: 'reconciliation',
    title: 'Reconcile',
    loadChildren: () => import('./reconciliation/reconciliation.routes').then(routesOf),
  },
  { path: 'goals', title: 'Goals', loadChildren: () => import('./goals/goals.routes').then(routesOf) },
  {
    path: 'schedules',
    title: 'Recurring',
    loadChildren: () => import('./schedules/schedules.routes').then(routesOf),
  },
  {
    path: 'reports',
    title: 'Reports',
    loadChildren: () => import('./reports/reports.routes').then(routesOf),
  },
  { path: 'imports', title: 'Import', loadChildren: () => import('./imports/imports.routes').then(routesOf) },
  { path: 'rules', title: 'Rules', loadChildren: () => import('./rules/rules.routes').then(routesOf) },
  {
    path: 'settings',
    title: 'Settings',
    loadChildren: () => import('./settings/settings.routes').then(routesOf),
  },
  {
    path: 'welcome',
    title: 'Welcome',
    loadChildren: () => import('./settings/welcome.routes').then(routesOf),
  },
  { path: '**', title: 'Page not found', component: NotFoundPage },
];
