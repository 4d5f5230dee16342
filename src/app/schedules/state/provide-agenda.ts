import { DestroyRef, inject, makeEnvironmentProviders, type EnvironmentProviders } from '@angular/core';
import { provideEffects } from '@ngrx/effects';
import { provideState, Store } from '@ngrx/store';
import * as agendaEffects from './agenda-effects';
import { AgendaActions } from './schedules-actions';
import { schedulesFeature } from './schedules-state';

/** For the route of a page that shows schedules. NgRx runs the effects once, however many routes ask. */
export function provideAgenda(): EnvironmentProviders {
  return makeEnvironmentProviders([provideState(schedulesFeature), provideEffects(agendaEffects)]);
}

/** Keeps the agenda up to date for as long as the calling component lives. */
export function watchAgenda(): void {
  const store = inject(Store);
  store.dispatch(AgendaActions.shown());
  inject(DestroyRef).onDestroy(() => store.dispatch(AgendaActions.hidden()));
}
