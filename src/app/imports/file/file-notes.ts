import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import type { StatementFile, StatementMapping } from '@contract/statements';
import { plural } from '@contract/text';
import { Store } from '@ngrx/store';
import { MessagePipe } from '../../ui/format/message-pipe';
import { ImportPageActions } from '../state/import-actions';

/** A file's open questions, its unreadable rows, and the warnings about rows that were left out. */
@Component({
  selector: 'cash-file-notes',
  imports: [MessagePipe],
  template: `
    @for (question of file().questions; track question.why) {
      @let why = question.message | message: question.why;
      <div class="callout warning" role="group" [attr.aria-label]="why">
        <p>{{ why }} {{ question.choices.length > 0 ? '' : 'Say below what each column holds.' }}</p>
        <div class="cluster">
          @for (choice of question.choices; track choice.label) {
            <button type="button" class="button" (click)="answer(choice.mapping)">
              {{ choice.message | message: choice.label }}
            </button>
          }
        </div>
      </div>
    }
    @if (file().unreadable.length; as count) {
      <div class="callout danger">
        <strong>{{ plural(count, 'row') }} cannot be read</strong>
        <ul class="list" tabindex="0" aria-label="Rows that cannot be read">
          @for (row of file().unreadable; track $index) {
            <li>Line {{ row.line }}: {{ row.message | message: row.reason }}</li>
          }
        </ul>
        <label class="check">
          <input #box type="checkbox" [checked]="acceptsUnreadable()" (change)="accept(box.checked)" />
          Import the other rows all the same
        </label>
      </div>
    }
    @for (warning of file().warnings; track warning) {
      <p class="callout">{{ file().warningMessages[$index] | message: warning }}</p>
    }
  `,
  styles: `
    :host {
      display: contents;
    }
    .callout {
      flex-direction: column;
      overflow-wrap: anywhere;
    }
    .button {
      height: auto;
      max-width: 100%;
      min-height: var(--control-height);
      white-space: normal;
    }
    ul {
      align-self: stretch;
      max-height: 120px;
      overflow-y: auto;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FileNotes {
  private readonly store = inject(Store);

  readonly file = input.required<StatementFile>();
  readonly acceptsUnreadable = input.required<boolean>();

  protected readonly plural = plural;

  protected answer(change: StatementMapping): void {
    this.store.dispatch(ImportPageActions.mappingCorrected({ change }));
  }

  protected accept(isAccepted: boolean): void {
    this.store.dispatch(ImportPageActions.unreadableRowsAccepted({ isAccepted }));
  }
}
