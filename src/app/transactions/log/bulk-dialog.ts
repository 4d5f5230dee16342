import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { plural } from '@contract/text';
import { DialogFrame } from '../../ui/dialog/dialog-frame';
import { DateField } from '../../ui/fields/date-field';
import { checkForm, needed } from '../../ui/fields/form-errors';
import { AccountField } from '../form/account-field';
import { TagField, validTag, withoutHash } from './filter/tag-field';
import type { BulkChange } from './state/log-actions';

export interface BulkQuestion {
  readonly field: 'accountId' | 'date' | 'addTag';
  readonly count: number;
}

const VERBS = { accountId: 'Change the pot of', date: 'Change the date of', addTag: 'Tag' };

/** Asks for the one value that all selected rows are to get. */
@Component({
  selector: 'cash-bulk-dialog',
  imports: [AccountField, DateField, DialogFrame, ReactiveFormsModule, TagField],
  template: `
    <cash-dialog-frame [heading]="heading">
      <form [formGroup]="form" (ngSubmit)="apply()">
        <div class="dialog-body">
          @switch (question.field) {
            @case ('accountId') {
              <p class="muted">Each payment stays in the bank account that it went through.</p>
              <cash-account-field label="Pot" [control]="form.controls.accountId" />
            }
            @case ('date') {
              <cash-date-field label="Date" formControlName="date" />
            }
            @case ('addTag') {
              <cash-tag-field [control]="form.controls.addTag" />
            }
          }
        </div>
        <footer class="dialog-actions">
          <button type="submit" class="button primary">Apply</button>
        </footer>
      </form>
    </cash-dialog-frame>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BulkDialog {
  private readonly dialog = inject<DialogRef<BulkChange>>(DialogRef);

  protected readonly question = inject<BulkQuestion>(DIALOG_DATA);
  protected readonly heading = `${VERBS[this.question.field]} ${plural(this.question.count, 'transaction')}`;
  protected readonly form = new FormGroup({
    accountId: new FormControl<number | null>(null, needed('Choose a pot.')),
    date: new FormControl<string | null>(null, needed('Give the date.')),
    addTag: new FormControl<string | null>(null, [needed('Give a tag.'), validTag]),
  });

  protected apply(): void {
    const { field } = this.question;
    const { addTag } = this.form.controls;
    const control = this.form.controls[field];
    if (checkForm(control))
      this.dialog.close({ [field]: field === 'addTag' ? withoutHash(addTag.value ?? '') : control.value });
  }
}
