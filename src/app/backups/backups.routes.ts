import type { Routes } from '@angular/router';
import { provideEffects } from '@ngrx/effects';
import { provideState } from '@ngrx/store';
import * as backupsEffects from './state/backups-effects';
import { BackupsPage } from './backups-page';
import { backupsFeature } from './state/backups-state';

export const routes: Routes = [
  {
    path: '',
    component: BackupsPage,
    providers: [provideState(backupsFeature), provideEffects(backupsEffects)],
  },
];
