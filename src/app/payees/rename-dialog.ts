import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import { MAX_PAYEE_LENGTH } from '@contract/limits';
import type { PayeeTotals } from '@contract/payees';
import { sumOf } from '@contract/statistics';
import { plural } from '@contract/text';
import { FormFooter } from '../book/forms/form-footer';
import { Submission } from '../book/forms/submission';
import { DialogFrame } from '../ui/dialog/dialog-frame';
import { Field } from '../ui/fields/field';
import { needed } from '../ui/fields/form-errors';
import { PayeesPageActions } from './state/payees-actions';

/** Renames the payee that it is given, or merges several. It closes with the new name. */
@Component({
  selector: 'cash-rename-dialog',
  imports: [DialogFrame, Field, FormFooter, ReactiveFormsModule],
  template: `
    <cash-dialog-frame [heading]="isMerge ? 'Merge ' + plural(payees.length, 'payee') : 'Rename ' + names">
      <form [formGroup]="form" (ngSubmit)="save()">
        <div class="dialog-body fields">
          <cash-field label="Name" hint="If another payee has this name, the two become one."
            ><input formControlName="name" autocomplete="off"
          /></cash-field>
          <label class="check"
            ><input type="checkbox" formControlName="inImports" />Use this name in later imports too</label
          >
          <p class="callout">
            This changes {{ plural(entryCount, 'transaction') }} of {{ names }}, and their rules and
            schedules. You can undo it.
          </p>
        </div>
        <cash-form-footer [action]="isMerge ? 'Merge' : 'Rename'" [submission]="submission" />
      </form>
    </cash-dialog-frame>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RenameDialog {
  private readonly dialog = inject<DialogRef<string>>(DialogRef);

  protected readonly plural = plural;
  protected readonly payees = inject<readonly PayeeTotals[]>(DIALOG_DATA).toSorted(
    (a, b) => b.count - a.count,
  );
  protected readonly isMerge = this.payees.length > 1;
  protected readonly names = this.payees.map(({ name }) => name).join(', ');
  protected readonly entryCount = sumOf(this.payees.map(({ count }) => count));
  protected readonly form = inject(NonNullableFormBuilder).group({
    name: [this.payees[0]?.name ?? '', [needed('Give a name.'), Validators.maxLength(MAX_PAYEE_LENGTH)]],
    inImports: true,
  });
  protected readonly submission = new Submission(this.form);

  protected save(): void {
    const { name, inImports } = this.form.getRawValue();
    const renaming = { names: this.payees.map((payee) => payee.name), name: name.trim(), inImports };
    this.submission.submit(
      () => PayeesPageActions.renamed({ renaming }),
      () => this.dialog.close(renaming.name),
    );
  }
}
