import type { Routes } from '@angular/router';
import { provideEffects } from '@ngrx/effects';
import { BookSettings } from './book-settings';
import { SettingsPage } from './settings-page';
import * as settingsEffects from './state/settings-effects';

export const routes: Routes = [
  {
    path: '',
    component: SettingsPage,
    children: [
      { path: '', pathMatch: 'full', component: BookSettings, providers: [provideEffects(settingsEffects)] },
      {
        path: 'banks',
        title: 'Bank links',
        loadChildren: () => import('../bank-links/bank-links.routes').then((feature) => feature.routes),
      },
      {
        path: 'rates',
        title: 'Exchange rates',
        loadChildren: () => import('../rates/rates.routes').then((feature) => feature.routes),
      },
      {
        path: 'backups',
        title: 'Backups',
        loadChildren: () => import('../backups/backups.routes').then((feature) => feature.routes),
      },
      {
        path: 'users',
        title: 'Users',
        loadChildren: () => import('../users/users.routes').then((feature) => feature.routes),
      },
    ],
  },
];
