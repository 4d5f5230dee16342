import { type AbstractControl, FormControl, FormGroup, type ValidationErrors } from '@angular/forms';
import { dateParts, endOfMonth, type IsoDate } from '@contract/dates';
import type { Interval, WeekendRule } from '@contract/schedules';
import { checkDayOfMonth } from '../../ui/fields/day-of-month';
import { needed } from '../../ui/fields/form-errors';
import { type DayPattern, daysAround, daysOf, patternOf, patternsFrom } from './day-patterns';
import type { ScheduleDraft, Timing } from './schedule-draft';

type Unit = Interval['unit'] | 'once';

export type TimingForm = FormGroup<{
  start: FormControl<IsoDate | null>;
  unit: FormControl<Unit>;
  count: FormControl<number | null>;
  pattern: FormControl<DayPattern>;
  day: FormControl<number | null>;
  otherDay: FormControl<number | null>;
  end: FormControl<IsoDate | null>;
  weekend: FormControl<WeekendRule>;
  automatic: FormControl<boolean>;
}>;

const MAX_COUNT = 999;
const FEBRUARY = 2;

function isCount(count: number | null): count is number {
  return count !== null && Number.isInteger(count) && count >= 1 && count <= MAX_COUNT;
}

function checkCount({ value }: AbstractControl<number | null>): ValidationErrors | null {
  return isCount(value) ? null : { message: `Give a whole number from 1 to ${MAX_COUNT}.` };
}

export function createTimingForm({ start, every, end, weekend, automatic }: ScheduleDraft): TimingForm {
  const { day, otherDay } = daysAround(start, every);
  return new FormGroup({
    start: new FormControl<IsoDate | null>(start, needed('Give a date.')),
    unit: new FormControl<Unit>(every?.unit ?? 'once', { nonNullable: true }),
    count: new FormControl<number | null>(every?.count ?? 1, checkCount),
    pattern: new FormControl(patternOf(every), { nonNullable: true }),
    day: new FormControl(day),
    otherDay: new FormControl({ value: otherDay, disabled: otherDay === null }, [
      needed('Give the other day.'),
      checkDayOfMonth,
    ]),
    end: new FormControl(end ?? null),
    weekend: new FormControl<WeekendRule>(weekend ?? 'keep', { nonNullable: true }),
    automatic: new FormControl(automatic ?? false, { nonNullable: true }),
  });
}

/** The later days that the last day of a short month may stand for. */
export function laterDays(start: IsoDate | null, unit: Unit): number[] {
  if (start === null || start !== endOfMonth(start)) return [];
  const { month, day } = dateParts(start);
  const possible = unit === 'month' ? [29, 30, 31] : unit === 'year' && month === FEBRUARY ? [29] : [];
  return possible.filter((candidate) => candidate > day);
}

/** A new date or unit may not fit the pattern that was chosen before. */
export function fittingPattern(pattern: DayPattern, start: IsoDate | null, unit: Unit): DayPattern {
  return patternsFrom(start, unit).includes(pattern) ? pattern : 'date';
}

/** Null while something is missing. */
export function timingOf(form: TimingForm): Timing | null {
  const { start, unit, count, pattern, day, otherDay, end, ...choices } = form.getRawValue();
  if (start === null) return null;
  if (unit === 'once') return { start, every: null, end: null, ...choices };
  const fitting = fittingPattern(pattern, start, unit);
  if (!isCount(count) || (fitting === 'twice' && form.controls.otherDay.invalid)) return null;
  const keepsDay = day !== null && laterDays(start, unit).includes(day);
  const days = daysOf(fitting, start, keepsDay ? day : null, otherDay);
  return days && { start, every: { unit, count, ...days }, end, ...choices };
}
