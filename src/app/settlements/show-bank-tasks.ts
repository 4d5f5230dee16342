import { DestroyRef, inject } from '@angular/core';
import { Store } from '@ngrx/store';
import { BankTasksActions } from './state/settlements-actions';

/** Keeps the settlements and the waiting transfers up to date for as long as the calling component lives. */
export function showBankTasks(): void {
  const store = inject(Store);
  store.dispatch(BankTasksActions.shown());
  inject(DestroyRef).onDestroy(() => store.dispatch(BankTasksActions.hidden()));
}
