import type { Routes } from '@angular/router';
import { provideEffects } from '@ngrx/effects';
import { provideState } from '@ngrx/store';
import { calendarFeature } from './calendar/calendar-state';
import { SchedulesPage } from './page/schedules-page';
import * as pageEffects from './state/page-effects';
import { provideAgenda } from './state/provide-agenda';

export const routes: Routes = [
  {
    path: '',

    component: SchedulesPage,
    providers: [provideAgenda(), provideState(calendarFeature), provideEffects(pageEffects)],
  },
];
