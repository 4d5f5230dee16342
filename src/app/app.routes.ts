import type { Routes } from '@angular/router';
import { overviewRoutes } from './overview';
import { NotFoundPage } from './shell';

export const routes: Routes = [
  // Most visits begin here, so this page alone comes with the first file.
  { path: '', pathMatch: 'full', title: 'Overview', children: overviewRoutes },
  {
    path: 'accounts',
    title: 'Accounts',
    loadChildren: () => import('./accounts/accounts.routes').then((feature) => feature.routes),
  },
  {
    path: 'transactions',
    title: 'Transactions',
    loadChildren: () => import('./transactions/transactions.routes').then((feature) => feature.routes),
  },
  {
    path: 'changes',
    title: 'History',
    loadChildren: () => import('./changes/changes.routes').then((feature) => feature.routes),
  },
  {
    path: 'settlements',
    title: 'At the bank',
    loadChildren: () => import('./settlements/settlements.routes').then((feature) => feature.routes),
  },
  {
    path: 'reconciliation',
    title: 'Reconcile',
    loadChildren: () => import('./reconciliation/reconciliation.routes').then((feature) => feature.routes),
  },
  {
    path: 'budget',
    title: 'Budget',
    loadChildren: () => import('./budget/budget.routes').then((feature) => feature.routes),
  },
  { path: 'goals', redirectTo: 'budget' },
  {
    path: 'payees',
    title: 'Payees',
    loadChildren: () => import('./payees/payees.routes').then((feature) => feature.routes),
  },
  {
    path: 'schedules',
    title: 'Recurring',
    loadChildren: () => import('./schedules/schedules.routes').then((feature) => feature.routes),
  },
  {
    path: 'reports',
    title: 'Reports',
    loadChildren: () => import('./reports/reports.routes').then((feature) => feature.routes),
  },
  {
    path: 'imports',
    title: 'Import',
    loadChildren: () => import('./imports/imports.routes').then((feature) => feature.routes),
  },
  {
    path: 'rules',
    title: 'Rules',
    loadChildren: () => import('./rules/rules.routes').then((feature) => feature.routes),
  },
  {
    path: 'settings',
    title: 'Settings',
    loadChildren: () => import('./settings/settings.routes').then((feature) => feature.routes),
  },
  {
    path: 'welcome',
    title: 'Welcome',
    loadChildren: () => import('./settings/welcome.routes').then((feature) => feature.routes),
  },
  {
    path: 'move-in',
    title: 'Move in',
    loadChildren: () => import('./moving-in/moving-in.routes').then((feature) => feature.routes),
  },
  { path: '**', title: 'Page not found', component: NotFoundPage },
];
