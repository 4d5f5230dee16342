import { computed, inject, type Signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { type AbstractControl, Validators } from '@angular/forms';
import { MIN_PASSWORD_LENGTH } from '@contract/limits';
import { Actions, ofType } from '@ngrx/effects';
import { Store } from '@ngrx/store';
import { filter } from 'rxjs';
import { needed } from '../ui/fields/form-errors';
import { problemMessage } from '../ui/problem-message';
import { type FormName, UsersApiActions, usersFeature } from './users-state';

export const PASSWORD_RULES = [needed('Choose a password.'), Validators.minLength(MIN_PASSWORD_LENGTH)];
export const PASSWORD_HINT = `At least ${MIN_PASSWORD_LENGTH} characters.`;

/** Empties one of the page's forms once it is saved, and shows its refusals. The signal holds what fits no field. */
export function followForm(name: FormName, form: AbstractControl): Signal<string | null> {
  inject(Actions)
    .pipe(
      ofType(UsersApiActions.accepted),
      filter((accepted) => accepted.form === name),
      takeUntilDestroyed(),
    )
    .subscribe(() => form.reset());

  const refusal = inject(Store).selectSignal(usersFeature.selectRefusal);
  return problemMessage(
    form,
    computed(() => (refusal()?.form === name ? (refusal()?.problem ?? null) : null)),
  );
}
