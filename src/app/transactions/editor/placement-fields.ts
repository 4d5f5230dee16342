import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import type { Entry, EntryPreview } from '@contract/entries';
import type { Placement } from '@contract/transactions';
import { BookWords } from '../entries/book-words';

export type PlacementForm = FormGroup<Record<keyof Placement, FormControl<boolean>>>;

export function createPlacementForm(entry: Entry | undefined): PlacementForm {
  const isInOpening = entry?.bankMovements.some(({ outOfOpening }) => outOfOpening) ?? false;
  return new FormGroup({
    separate: new FormControl(false, { nonNullable: true }),
    inOpeningBalance: new FormControl(isInOpening, { nonNullable: true }),
  });
}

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
