import { DialogRef } from '@angular/cdk/dialog';
import { DestroyRef, inject, signal } from '@angular/core';
import { FormGroup, type AbstractControl } from '@angular/forms';
import type { Problem } from '@contract/refusal';
import { Actions, ofType } from '@ngrx/effects';
import { Store, type Action } from '@ngrx/store';
import { filter, take } from 'rxjs';
import { checkForm, showProblem } from '../../ui/fields/form-errors';
import { WriteActions } from '../book-actions';
import { FormApiActions } from './form-actions';

/**
 * Sends a form to the server and tracks the answer. Create it in a field of the form's component. The effect
 * that handles the form's actions answers through `submitEach` or `answerForm`.
 */
export class Submission {
  private readonly store = inject(Store);
  private readonly answers$ = inject(Actions).pipe(
    ofType(FormApiActions.accepted, FormApiActions.withdrawn, FormApiActions.refused),
  );
  private readonly component = inject(DestroyRef);
  private readonly saving = signal(false);
  private readonly unplacedRefusal = signal<string | null>(null);

  protected readonly form: AbstractControl;
  protected readonly dialog = inject(DialogRef, { optional: true });

  readonly isSaving = this.saving.asReadonly();
  /** A refusal that fits no field. */
  readonly message = this.unplacedRefusal.asReadonly();

  /** Without a form, every refusal becomes the `message`. */
  constructor(form: AbstractControl = new FormGroup({})) {
    this.form = form;
  }

  /** Sends the action if the form is valid. Otherwise the form shows its errors. */
  submit(toAction: () => Action | null, onSaved?: () => void): void {
    const request = !this.isSaving() && checkForm(this.form) && toAction();
    if (request) this.send(request, onSaved);
  }

  /** Sends the action without validating the form, as Delete does. By default, success closes the dialog. */
  send(request: Action, onSaved = (): void => this.dialog?.close()): void {
    if (this.isSaving()) return;
    this.saving.set(true);
    this.clearMessage();
    // The subscription outlives the component, since a form may be closed while it saves.
    this.answers$
      .pipe(
        filter((answer) => answer.request === request),
        take(1),
      )
      .subscribe((answer) => {
        this.saving.set(false);
        if (answer.type === FormApiActions.refused.type) this.report(answer.problem);
        else if (answer.type === FormApiActions.accepted.type && !this.component.destroyed) onSaved();
      });
    this.store.dispatch(request);
  }

  clearMessage(): void {
    this.unplacedRefusal.set(null);
  }

  /** Shows a refusal's errors beside their fields, and returns the message that fits no field. */
  protected place(problem: Problem): string | null {
    return showProblem(this.form, problem);
  }

  private report(problem: Problem): void {
    if (this.component.destroyed) this.store.dispatch(WriteActions.failed({ problem }));
    else this.unplacedRefusal.set(this.place(problem));
  }
}
