import { DialogRef } from '@angular/cdk/dialog';
import { inject, type Signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import type { AbstractControl } from '@angular/forms';
import { Actions, ofType } from '@ngrx/effects';
import { Store } from '@ngrx/store';
import { problemMessage } from '../../ui/problem-message';
import { GoalFormActions, GoalsApiActions } from '../state/goals-actions';
import { goalsFeature } from '../state/goals-state';

export interface FormStatus {
  readonly saving: Signal<boolean>;
  /** A refusal that fits no field. */
  readonly message: Signal<string | null>;
}

/** Shows the server's refusals in a dialog's form, and closes the dialog once it is saved. */
export function connectForm(form: AbstractControl): FormStatus {
  const store = inject(Store);
  const dialog = inject(DialogRef);
  store.dispatch(GoalFormActions.opened());
  inject(Actions)
    .pipe(ofType(GoalsApiActions.formAccepted), takeUntilDestroyed())
    .subscribe(() => dialog.close());
  return {
    saving: store.selectSignal(goalsFeature.selectSaving),
    message: problemMessage(form, store.selectSignal(goalsFeature.selectFormProblem)),
  };
}
