import type { Routes } from '@angular/router';
import { provideEffects } from '@ngrx/effects';
import { provideState } from '@ngrx/store';
import * as usersEffects from './state/users-effects';
import { UsersPage } from './users-page';
import { usersFeature } from './state/users-state';

export const routes: Routes = [
  { path: '', component: UsersPage, providers: [provideState(usersFeature), provideEffects(usersEffects)] },
];
