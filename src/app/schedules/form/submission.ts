import { DialogRef } from '@angular/cdk/dialog';
import { afterNextRender, inject, signal, type Signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import type { AbstractControl } from '@angular/forms';
import type { Problem } from '@contract/refusal';
import { Actions, ofType } from '@ngrx/effects';
import { Store, type Action } from '@ngrx/store';
import type { EntryForm, UndatedEntry } from '../../transactions';
import { checkForm, showProblem } from '../../ui/fields/form-errors';
import { SchedulesApiActions } from '../state/schedules-actions';
import { schedulesFeature } from '../state/schedules-state';

/** A dialog with the entry form and some dates of its own, on its way to the server. */
export interface Submission {
  readonly saving: Signal<boolean>;
  /** A refusal that fits no field. */
  readonly message: Signal<string | null>;
  /** The entry if both forms are valid. Otherwise they show their errors. */
  check(): UndatedEntry | null;
  /** The dialog closes once this is saved. */
  send(action: Action): void;
}

export function injectSubmission(dates: AbstractControl, entryForm: Signal<EntryForm>): Submission {
  const store = inject(Store);
  const dialog = inject(DialogRef);
  const actions$ = inject(Actions);
  const saving = store.selectSignal(schedulesFeature.selectSaving);
  const message = signal<string | null>(null);

  const show = (problem: Problem): string | null =>
    problem.errors?.some(({ field }) => field.startsWith('transaction.'))
      ? entryForm().showProblem(problem)
      : showProblem(dates, problem, (field) => field.replace('every.', ''));
  actions$
    .pipe(ofType(SchedulesApiActions.formAccepted, SchedulesApiActions.formRefused), takeUntilDestroyed())
    .subscribe((answer) => ('problem' in answer ? message.set(show(answer.problem)) : dialog.close()));

  // A stray click beside the form must not cost what was typed.
  dialog.backdropClick.subscribe(() => {
    if (!dates.dirty && !entryForm().dirty) dialog.close();
  });
  dialog.keydownEvents.subscribe(({ key }) => {
    if (key === 'Escape') dialog.close();
  });
  afterNextRender(() => entryForm().focus());

  return {
    saving,
    message,
    check() {
      const hasDates = checkForm(dates);
      const entry = entryForm().submit();
      return hasDates ? entry : null;
    },
    send(action) {
      if (saving()) return;
      message.set(null);
      store.dispatch(action);
    },
  };
}
