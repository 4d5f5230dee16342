import { DIALOG_DATA } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject, viewChild } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FormFooter } from '../../book/forms/form-footer';
import { EntryForm } from '../../transactions';
import { DialogFrame } from '../../ui/dialog-frame';
import { ScheduleFormActions } from '../state/schedules-actions';
import { timingPatch, type ScheduleDraft } from './schedule-draft';
import { DatedSubmission } from './dated-submission';
import { TimingFields } from './timing-fields';
import { createTimingForm, timingOf } from './timing-form';

@Component({
  selector: 'cash-schedule-dialog',
  imports: [DialogFrame, EntryForm, FormFooter, ReactiveFormsModule, TimingFields],
  template: `
    <cash-dialog-frame [heading]="draft.id ? 'Edit schedule' : 'Add a schedule'">
      <form [formGroup]="form" (ngSubmit)="save()">
        <div class="dialog-body fields">
          <cash-entry-form [initial]="draft.transaction" [stored]="!!draft.id" />
          <cash-timing-fields [form]="form" />
        </div>
        <cash-form-footer action="Save" [submission]="submission">
          @if (draft.id; as id) {
            <button type="button" class="button ghost danger" (click)="delete(id)">Delete</button>
          }
        </cash-form-footer>
      </form>
    </cash-dialog-frame>
  `,
  styles: 'button.danger { margin-right: auto; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ScheduleDialog {
  private readonly entryForm = viewChild.required(EntryForm);

  protected readonly draft = inject<ScheduleDraft>(DIALOG_DATA);
  protected readonly form = createTimingForm(this.draft);
  protected readonly submission = new DatedSubmission(this.form, this.entryForm);

  protected save(): void {
    const transaction = this.submission.check();
    const timing = timingOf(this.form);
    if (!transaction || !timing) return;
    const { id } = this.draft;
    this.submission.send(
      id === undefined
        ? ScheduleFormActions.added({ schedule: { transaction, ...timing } })
        : ScheduleFormActions.edited({ id, patch: { transaction, ...timingPatch(this.draft, timing) } }),
    );
  }

  protected delete(id: number): void {
    this.submission.send(ScheduleFormActions.deleted({ id }));
  }
}
