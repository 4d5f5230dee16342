import type { Routes } from '@angular/router';
import { provideEffects } from '@ngrx/effects';
import { provideState } from '@ngrx/store';
import * as changesEffects from './state/changes-effects';
import { ChangesPage } from './changes-page';
import { changesFeature } from './state/changes-state';

export const routes: Routes = [
  {
    path: '',
    component: ChangesPage,
    providers: [provideState(changesFeature), provideEffects(changesEffects)],
  },
];
