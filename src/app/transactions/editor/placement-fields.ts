import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import type { EntryPreview } from '@contract/entries';
import { BookWords } from '../entries/book-words';
import type { PlacementForm } from './placement-form';

/** What only the user can know about a payment. Each question shows once the preview gives a reason for it. */
@Component({
  selector: 'cash-placement-fields',
  imports: [ReactiveFormsModule],
  template: `
    @let controls = form().controls;
    @if (preview()?.matches?.length || controls.separate.value) {
      <label class="check">
        <input type="checkbox" [formControl]="controls.separate" /> It is a separate payment
      </label>
    }
    @if (preview()?.newerOpenings?.[0]; as opening) {
      <label class="check">
        <input type="checkbox" [formControl]="controls.inOpeningBalance" />
        The opening balance of {{ words.day(opening.statedOn) }} includes it already
      </label>
    }
  `,
  styles: ':host { display: grid; } :host:empty { display: none; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PlacementFields {
  protected readonly words = inject(BookWords);

  readonly form = input.required<PlacementForm>();
  readonly preview = input.required<EntryPreview | null>();
}
