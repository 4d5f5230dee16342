import { ChangeDetectionStrategy, Component, computed, effect, inject, input } from '@angular/core';
import { toObservable, toSignal } from '@angular/core/rxjs-interop';
import { ReactiveFormsModule } from '@angular/forms';
import { dateParts } from '@contract/dates';
import { avoidWeekend, scheduledDates } from '@contract/recurrence';
import { switchMap } from 'rxjs';
import { DayFormat } from '../../ui/day-format';
import { DateField } from '../../ui/fields/date-field';
import { Field } from '../../ui/fields/field';
import { TODAY } from '../../ui/locale';
import { laterDays, timingOf, type TimingForm } from './timing-form';

const SHOWN_DATES = 4;

/** When a schedule happens, and the first dates that this comes to. */
@Component({
  selector: 'cash-timing-fields',
  imports: [DateField, Field, ReactiveFormsModule],
  templateUrl: './timing-fields.html',
  styleUrl: './timing-fields.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TimingFields {
  private readonly days = inject(DayFormat);
  private readonly today = inject(TODAY);

  readonly form = input.required<TimingForm>();

  private readonly edits = toSignal(toObservable(this.form).pipe(switchMap((form) => form.valueChanges)));
  private readonly value = computed(() => {
    this.edits();
    return { ...this.form().getRawValue(), timing: timingOf(this.form()) };
  });

  protected readonly unit = computed(() => this.value().unit);
  protected readonly startDay = computed(() => dateParts(this.value().start ?? '').day);
  protected readonly laterDays = computed(() => laterDays(this.value().start, this.unit()));
  protected readonly preview = computed(() => {
    const { timing } = this.value();
    if (!timing) return '';
    const dates: string[] = [];
    for (const date of scheduledDates(timing)) {
      if (dates.length === SHOWN_DATES) return `${dates.join(' · ')} and so on`;
      dates.push(this.days.format(avoidWeekend(date, timing.weekend), 'short'));
    }
    return dates.join(' · ') || 'It does not happen again.';
  });
  protected readonly catchesUp = computed(() => {
    const { start, automatic } = this.value();
    return automatic && start !== null && start < this.today();
  });

  constructor() {
    // A field that is out of sight must not hold up the form.
    effect(() => {
      const { count, end } = this.form().controls;
      for (const control of [count, end])
        control[this.unit() === 'once' ? 'disable' : 'enable']({ emitEvent: false });
    });
  }
}
