import type { Routes } from '@angular/router';
import { provideEffects } from '@ngrx/effects';
import { BookSettings } from './book-settings';
import * as settingsEffects from './state/settings-effects';
import { SettingsPage } from './settings-page';

export const routes: Routes = [
  {
    path: '',
    component: SettingsPage,
    children: [
      { path: '', pathMatch: 'full', component: BookSettings, providers: [provideEffects(settingsEffects)] },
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
