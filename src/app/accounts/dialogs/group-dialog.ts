import { DIALOG_DATA } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import { MAX_NAME_LENGTH } from '@contract/limits';
import type { PotGroup } from '../../book/accounts/account-groups';
import { FormFooter } from '../../book/forms/form-footer';
import { Submission } from '../../book/forms/submission';
import { DialogFrame } from '../../ui/dialog/dialog-frame';
import { Field } from '../../ui/fields/field';
import { AccountFormActions } from '../state/accounts-actions';
import { renameGroup } from '../state/arrangement';

@Component({
  selector: 'cash-group-dialog',
  imports: [DialogFrame, Field, FormFooter, ReactiveFormsModule],
  template: `
    <cash-dialog-frame heading="Rename the group">
      <form [formGroup]="form" (ngSubmit)="save()">
        <div class="dialog-body fields">
          <cash-field label="Name" hint="Without a name, its pots are in no group."
            ><input formControlName="name" autocomplete="off"
          /></cash-field>
        </div>
        <cash-form-footer action="Save" [submission]="submission" />
      </form>
    </cash-dialog-frame>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class GroupDialog {
  private readonly group = inject<PotGroup>(DIALOG_DATA);

  protected readonly form = inject(NonNullableFormBuilder).group({
    name: [this.group.name ?? '', Validators.maxLength(MAX_NAME_LENGTH)],
  });
  protected readonly submission = new Submission(this.form);

  protected save(): void {
    const name = this.form.controls.name.value.trim() || null;
    this.submission.submit(() => AccountFormActions.groupRenamed({ order: renameGroup(this.group, name) }));
  }
}
