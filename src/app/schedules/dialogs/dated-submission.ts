import { afterNextRender, inject, type Signal, signal } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import type { Problem } from '@contract/refusal';
import { Submission } from '../../book/forms/submission';
import type { EntryForm, UndatedEntry } from '../../transactions';
import { Dialogs } from '../../ui/dialog/dialogs';
import { checkForm, showProblem } from '../../ui/fields/form-errors';

/** The submission of a dialog that holds the entry form and some dates of its own. */
export class DatedSubmission extends Submission {
  private readonly entryForm: Signal<EntryForm>;

  /** What the server has now, once it has refused an edit of an older version. */
  readonly newer = signal<unknown>(null);

  constructor(dates: AbstractControl, entryForm: Signal<EntryForm>) {
    super(dates);
    this.entryForm = entryForm;
    if (this.dialog) inject(Dialogs).guard(this.dialog, () => dates.dirty || entryForm().dirty);
    afterNextRender(() => entryForm().focus());
  }

  /** The entry if both forms are valid. Otherwise they show their errors. */
  check(): UndatedEntry | null {
    const hasDates = checkForm(this.form);
    const entry = this.entryForm().submit();
    return hasDates ? entry : null;
  }

  protected override place(problem: Problem): string | null {
    if (problem.code === 'stale_version' && problem.current) {
      this.newer.set(problem.current);
      return null;
    }
    return problem.errors?.some(({ field }) => field.startsWith('transaction.'))
      ? this.entryForm().showProblem(problem)
      : showProblem(this.form, problem, (field) =>
          field.replace('every.', '').replace(/^days.*/, 'otherDay'),
        );
  }
}
