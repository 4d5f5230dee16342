import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { Submission } from './submission';

/** The foot of a dialog's form: a refusal that fits no field, any other buttons, and the one that submits. */
@Component({
  selector: 'cash-form-footer',
  template: `
    @if (submission().message(); as message) {
      <p class="callout danger" role="alert">{{ message }}</p>
    }
    <ng-content />
    <button type="submit" class="button primary" [attr.aria-disabled]="submission().isSaving()">
      {{ action() }}
    </button>
  `,
  styles: 'p { width: 100%; }',
  host: { class: 'dialog-actions' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FormFooter {
  readonly submission = input.required<Submission>();
  readonly action = input.required<string>();
}
