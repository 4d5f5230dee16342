import type { Routes } from '@angular/router';
import { onlyIfEmpty } from '../book/first-visit-guards';
import { provideSettings } from './settings-effects';
import { WelcomePage } from './welcome-page';

export const routes: Routes = [
  { path: '', component: WelcomePage, canActivate: [onlyIfEmpty], providers: [provideSettings()] },
];
