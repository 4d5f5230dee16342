import type { Routes } from '@angular/router';
import { provideEffects } from '@ngrx/effects';
import { onlyIfEmpty } from '../book/first-visit-guards';
import * as settingsEffects from './state/settings-effects';
import { WelcomePage } from './welcome-page';

export const routes: Routes = [
  {
    path: '',
    component: WelcomePage,
    canActivate: [onlyIfEmpty],
    providers: [provideEffects(settingsEffects)],
  },
];
