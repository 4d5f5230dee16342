import { ChangeDetectionStrategy, Component, effect, input, output } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import type { IsoDate } from '@contract/dates';
import { DateField } from '../fields/date-field';
import { checkForm } from '../fields/form-errors';
import { frameBetween, type DateRange, type TimeFrame } from './time-frame';

@Component({
  selector: 'cash-date-range-form',
  imports: [DateField, ReactiveFormsModule],
  template: `
    <form [formGroup]="form" (ngSubmit)="submit()">
      <cash-date-field label="First day" formControlName="from" />
      <cash-date-field label="Last day" formControlName="to" />
      <button type="submit" class="button">Show</button>
    </form>
  `,
  styles: `
    form {
      display: grid;
      grid-template-columns: repeat(2, minmax(0, 150px)) auto;
      justify-content: end;
      gap: var(--space-2);
    }
    button {
      margin-top: calc(var(--text-small) * 1.45 + 4px);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DateRangeForm {
  readonly range = input.required<DateRange | null>();
  readonly chosen = output<TimeFrame>();

  protected readonly form = new FormGroup({
    from: new FormControl<IsoDate | null>(null, Validators.required),
    to: new FormControl<IsoDate | null>(null, Validators.required),
  });

  constructor() {
    effect(() => this.form.reset(this.range() ?? {}));
  }

  protected submit(): void {
    const isValid = checkForm(this.form);
    const { from, to } = this.form.getRawValue();
    if (!isValid || !from || !to) return;
    if (from <= to) this.chosen.emit(frameBetween(from, to));
    else this.form.controls.to.setErrors({ message: 'This lies before the first day.' });
  }
}
