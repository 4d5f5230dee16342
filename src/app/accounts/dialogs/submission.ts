import { DialogRef } from '@angular/cdk/dialog';
import { inject, type Signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { Validators, type AbstractControl, type ValidationErrors } from '@angular/forms';
import { MAX_NAME_LENGTH } from '@contract/limits';
import { Actions, ofType } from '@ngrx/effects';
import { Store, type Action } from '@ngrx/store';
import { checkForm } from '../../ui/fields/form-errors';
import { problemMessage } from '../../ui/problem-message';
import { AccountFormActions, AccountsApiActions } from '../state/accounts-actions';
import { accountsFeature } from '../state/accounts-state';

function isNamed({ value }: AbstractControl<string>): ValidationErrors | null {
  return value.trim() ? null : { message: 'Give it a name.' };
}

export const NAME_RULES = [isNamed, Validators.maxLength(MAX_NAME_LENGTH)];

/** A dialog's form on its way to the server. */
export interface Submission {
  readonly saving: Signal<boolean>;
  /** A refusal that fits no field. */
  readonly message: Signal<string | null>;
  /** Dispatches the action if the form is valid. Once it is saved the dialog closes, or `stayOpen` runs. */
  send(action: () => Action | null, stayOpen?: () => void): void;
}

export function injectSubmission(form: AbstractControl): Submission {
  const store = inject(Store);
  const dialog = inject(DialogRef);
  const saving = store.selectSignal(accountsFeature.selectSaving);
  let onSaved: (() => void) | undefined;

  store.dispatch(AccountFormActions.opened());
  inject(Actions)
    .pipe(ofType(AccountsApiActions.formAccepted), takeUntilDestroyed())
    .subscribe(() => onSaved?.());

  return {
    saving,
    message: problemMessage(form, store.selectSignal(accountsFeature.selectFormProblem)),
    send(toAction, stayOpen) {
      const action = !saving() && checkForm(form) && toAction();
      if (!action) return;
      onSaved = stayOpen ?? (() => dialog.close());
      store.dispatch(action);
    },
  };
}
