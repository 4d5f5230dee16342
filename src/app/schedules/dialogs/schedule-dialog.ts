import { DIALOG_DATA } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, computed, inject, viewChild } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import type { Schedule } from '@contract/schedules';
import { FormFooter } from '../../book/forms/form-footer';
import { BookWords, EntryForm } from '../../transactions';
import { DialogFrame } from '../../ui/dialog/dialog-frame';
import { describeInterval, outline } from '../outline';
import { ScheduleFormActions } from '../state/schedules-actions';
import { DatedSubmission } from './dated-submission';
import { draftOfSchedule, type ScheduleDraft, timingPatch } from './schedule-draft';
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
          @if (theirs(); as theirs) {
            <p class="callout warning" role="alert">
              This schedule was changed elsewhere while you were editing it. It is now:
              {{ describe(theirs) }}.
            </p>
          }
        </div>
        <cash-form-footer [action]="theirs() ? 'Save mine' : 'Save'" [submission]="submission">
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
  private readonly words = inject(BookWords);
  private readonly entryForm = viewChild.required(EntryForm);

  protected readonly draft = inject<ScheduleDraft>(DIALOG_DATA);
  protected readonly form = createTimingForm(this.draft);
  protected readonly submission = new DatedSubmission(this.form, this.entryForm);
  protected readonly theirs = computed(() => this.submission.newer() as Schedule | null);

  protected save(): void {
    const transaction = this.submission.check();
    const timing = timingOf(this.form);
    if (!transaction || !timing) return;
    const theirs = this.theirs();
    const stored = theirs ? draftOfSchedule(theirs) : this.draft;
    const { id, version } = stored;
    this.submission.send(
      id === undefined
        ? ScheduleFormActions.added({ schedule: { transaction, ...timing } })
        : ScheduleFormActions.edited({ id, patch: { version, transaction, ...timingPatch(stored, timing) } }),
    );
  }

  protected describe({ transaction, every, next }: Schedule): string {
    const { title, accounts, amount, currency } = outline(transaction, this.words.known());
    const when = next ? `next on ${this.words.day(next.date)}` : 'ended';
    return [
      title,
      this.words.money(Math.abs(amount), currency),
      accounts,
      describeInterval(every),
      when,
    ].join(' · ');
  }

  protected delete(id: number): void {
    this.submission.send(ScheduleFormActions.deleted({ id }));
  }
}
