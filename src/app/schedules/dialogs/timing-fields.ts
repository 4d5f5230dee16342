import { ChangeDetectionStrategy, Component, computed, effect, inject, input } from '@angular/core';
import { toObservable, toSignal } from '@angular/core/rxjs-interop';
import { ReactiveFormsModule } from '@angular/forms';
import { dateParts, type IsoDate } from '@contract/dates';
import { avoidWeekend, scheduledDates } from '@contract/recurrence';
import { switchMap } from 'rxjs';
import { DateField } from '../../ui/fields/date-field';
import { Field } from '../../ui/fields/field';
import { DayFormat } from '../../ui/format/day-format';
import { TODAY } from '../../ui/format/locale';
import { describeWeekday } from '../outline';
import { type DayPattern, daysOf, patternsFrom } from './day-patterns';
import { fittingPattern, laterDays, type TimingForm, timingOf } from './timing-form';

const SHOWN_DATES = 4;

function describePattern(pattern: DayPattern, start: IsoDate): string {
  if (pattern === 'twice') return 'Twice a month';
  const { weekday: day, nth } = daysOf(pattern, start, null, null) ?? {};
  return day && nth ? `On ${describeWeekday(day, nth)}` : `On day ${dateParts(start).day}`;
}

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
  protected readonly pattern = computed(() =>
    fittingPattern(this.value().pattern, this.value().start, this.unit()),
  );
  protected readonly patterns = computed(() => {
    const { start } = this.value();
    if (start === null) return [];
    return patternsFrom(start, this.unit()).map((pattern) => ({
      pattern,
      label: describePattern(pattern, start),
    }));
  });
  protected readonly laterDays = computed(() =>
    ['date', 'twice'].includes(this.pattern()) ? laterDays(this.value().start, this.unit()) : [],
  );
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
      const { count, end, otherDay } = this.form().controls;
      for (const control of [count, end])
        control[this.unit() === 'once' ? 'disable' : 'enable']({ emitEvent: false });
      otherDay[this.pattern() === 'twice' ? 'enable' : 'disable']({ emitEvent: false });
    });
  }

  protected choose(pattern: string): void {
    this.form().controls.pattern.setValue(pattern as DayPattern);
    this.form().markAsDirty();
  }
}
