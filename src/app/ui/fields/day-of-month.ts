import type { AbstractControl, ValidationErrors } from '@angular/forms';

const LAST_DAY = 31;

/** An empty field passes. */
export function checkDayOfMonth({ value }: AbstractControl<number | null>): ValidationErrors | null {
  const isDay = value === null || (Number.isInteger(value) && value >= 1 && value <= LAST_DAY);
  return isDay ? null : { message: `Give a day from 1 to ${LAST_DAY}.` };
}
