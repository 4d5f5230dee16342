import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { afterNextRender, ChangeDetectionStrategy, Component, inject, viewChild } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { earlier, type IsoDate } from '@contract/dates';
import type { Occurrence, OccurrencePatch, Recording } from '@contract/schedules';
import { FormFooter } from '../../book/forms/form-footer';
import { EntryForm } from '../../transactions';
import { DialogFrame } from '../../ui/dialog/dialog-frame';
import { DateField } from '../../ui/fields/date-field';
import { needed } from '../../ui/fields/form-errors';
import { TODAY } from '../../ui/format/locale';
import { ScheduleFormActions } from '../state/schedules-actions';
import { DatedSubmission } from './dated-submission';

@Component({
  selector: 'cash-occurrence-dialog',
  imports: [DateField, DialogFrame, EntryForm, FormFooter, ReactiveFormsModule],
  templateUrl: './occurrence-dialog.html',
  styles: '.skip { margin-right: auto; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OccurrenceDialog {
  private readonly dialog = inject(DialogRef);
  private readonly today = inject(TODAY);
  private readonly entryForm = viewChild.required(EntryForm);
  /** The transaction as the form first gave it, in JSON. */
  private untouched = '';

  protected readonly occurrence = inject<Occurrence>(DIALOG_DATA);
  protected readonly form = new FormGroup({
    date: new FormControl<IsoDate | null>(this.occurrence.date, needed('Give a date.')),
  });
  protected readonly submission = new DatedSubmission(this.form, this.entryForm);

  constructor() {
    afterNextRender(() => (this.untouched = JSON.stringify(this.entryForm().value())));
  }

  /** Sends only what differs, so that the rest goes on following the schedule. */
  protected save(): void {
    const values = this.checkedValues();
    if (!values) return;
    const { date, transaction } = values;
    const patch = {
      ...(date !== this.occurrence.date && { date }),
      ...(JSON.stringify(transaction) !== this.untouched && { transaction }),
    };
    if (Object.keys(patch).length > 0) this.change(patch);
    else this.dialog.close();
  }

  protected record(): void {
    const values = this.checkedValues();
    if (!values) return;
    const recording = { ...values, date: earlier(values.date, this.today()) };
    this.submission.send(ScheduleFormActions.occurrenceRecorded({ occurrence: this.occurrence, recording }));
  }

  protected change(patch: OccurrencePatch): void {
    this.submission.send(ScheduleFormActions.occurrenceChanged({ occurrence: this.occurrence, patch }));
  }

  private checkedValues(): Required<Recording> | null {
    const transaction = this.submission.check();
    const date = this.form.controls.date.value;
    return transaction && date ? { date, transaction } : null;
  }
}
