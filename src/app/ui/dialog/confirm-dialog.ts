import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { DialogFrame } from './dialog-frame';

export interface Confirmation {
  readonly heading: string;
  readonly text: string;
  /** The label of the button that agrees: a verb, such as "Delete". */
  readonly action: string;
  /** The label of the other button. With it, that button has the focus, so a second key press loses nothing. */
  readonly refusal?: string;
  readonly danger?: boolean;
}

@Component({
  selector: 'cash-confirm-dialog',
  imports: [DialogFrame],
  template: `
    <cash-dialog-frame [heading]="question.heading">
      <p class="dialog-body">{{ question.text }}</p>
      <footer class="dialog-actions">
        <button
          type="button"
          class="button"
          [attr.cdkFocusInitial]="question.refusal ? '' : null"
          (click)="dialog.close(false)"
        >
          {{ question.refusal ?? 'Cancel' }}
        </button>
        <button
          type="button"
          class="button primary"
          cdkFocusInitial
          [class.danger]="question.danger"
          (click)="dialog.close(true)"
        >
          {{ question.action }}
        </button>
      </footer>
    </cash-dialog-frame>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ConfirmDialog {
  protected readonly question = inject<Confirmation>(DIALOG_DATA);
  protected readonly dialog = inject<DialogRef<boolean>>(DialogRef);
}
