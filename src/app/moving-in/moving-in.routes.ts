import type { Routes } from '@angular/router';
import { provideEffects } from '@ngrx/effects';
import { provideState } from '@ngrx/store';
import { onlyIfEmpty } from '../book/first-visit-guards';
import { MoveInPage } from './move-in-page';
import * as moveInEffects from './state/move-in-effects';
import { moveInFeature } from './state/move-in-state';

export const routes: Routes = [
  {
    path: '',
    component: MoveInPage,
    canActivate: [onlyIfEmpty],
    providers: [provideState(moveInFeature), provideEffects(moveInEffects)],
  },
];
