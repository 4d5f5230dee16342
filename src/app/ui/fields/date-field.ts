import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { addDays, isIsoDate, type IsoDate } from '@contract/dates';
import { MAX_DATE, MIN_DATE } from '@contract/limits';
import { Calendar } from 'lucide';
import { LOCALE, TODAY } from '../format/locale';
import { Icon } from '../icon';
import { Field } from './field';
import { FieldText } from './field-text';
import type { ParseResult } from './reading';
import { readDate, spellDate, writeDate } from './typed-date';
import { provideTypedField, TypedField } from './typed-field';

/** A date that is typed short, stepped with the arrow keys, or picked from the browser's calendar. */
@Component({
  selector: 'cash-date-field',
  imports: [Field, FieldText, Icon],
  template: `
    <cash-field [label]="label()" [hint]="note()" [hideLabel]="hideLabel()" [control]="control()">
      <div class="with-button">
        <input
          #box
          [cashFieldText]="shown()"
          [placeholder]="placeholder()"
          [disabled]="disabled()"
          (input)="type(box.value)"
          (blur)="leave()"
          (keydown.arrowUp)="step($event, 1)"
          (keydown.arrowDown)="step($event, -1)"
          (keydown.alt.arrowDown)="picker.showPicker()"
        />
        <button
          type="button"
          tabindex="-1"
          aria-label="Pick from a calendar"
          [disabled]="disabled()"
          (click)="picker.showPicker()"
        >
          <cash-icon [icon]="calendarIcon" />
        </button>
        <input
          #picker
          type="date"
          tabindex="-1"
          aria-hidden="true"
          [min]="min"
          [max]="max"
          [value]="value() ?? ''"
          (change)="pick(picker.value)"
        />
      </div>
    </cash-field>
  `,
  styleUrl: './typed-field.scss',
  providers: provideTypedField(() => DateField),
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DateField extends TypedField<IsoDate> {
  private readonly today = inject(TODAY);
  private readonly locale = inject(LOCALE);

  protected readonly calendarIcon = Calendar;
  protected readonly min = MIN_DATE;
  protected readonly max = MAX_DATE;
  protected readonly shown = computed(() => {
    const date = this.value();
    return { text: this.typed() ?? (date ? writeDate(date, this.locale) : '') };
  });
  protected readonly note = computed(() => {
    const date = this.value();
    return date && this.typed() !== null ? spellDate(date, this.locale) : this.hint();
  });

  protected read(text: string): ParseResult<IsoDate> {
    return readDate(text, this.today(), this.locale);
  }

  protected step(event: Event, days: number): void {
    event.preventDefault();
    const date = addDays(this.value() ?? this.today(), days);
    if (isIsoDate(date)) this.commit(date);
  }

  protected pick(date: string): void {
    this.commit(isIsoDate(date) ? date : null);
    this.focus();
  }
}
