import type { Routes } from '@angular/router';
import { provideEffects } from '@ngrx/effects';
import { SchedulesPage } from './page/schedules-page';
import * as pageEffects from './state/page-effects';
import { provideAgenda } from './state/provide-agenda';

export const routes: Routes = [
  {
    path: '',

    component: SchedulesPage,
    providers: [provideAgenda(), provideEffects(pageEffects)],
  },
];
