import {
  FormArray,
  FormGroup,
  type AbstractControl,
  Validators,
  type ValidationErrors,
  type ValidatorFn,
} from '@angular/forms';
import type { Problem } from '@contract/refusal';

const inputs = new WeakMap<AbstractControl, HTMLElement>();

/** Lets an error in the control bring the focus to its input. */
export function registerInput(control: AbstractControl, input: HTMLElement): void {
  inputs.set(control, input);
}

function descendants(control: AbstractControl): AbstractControl[] {
  if (!(control instanceof FormGroup || control instanceof FormArray)) return [control];
  return [...Object.values<AbstractControl>(control.controls).flatMap(descendants), control];
}

function focusFirstError(form: AbstractControl): void {
  descendants(form)
    .flatMap((control) => (control.errors ? (inputs.get(control) ?? []) : []))
    .filter((input) => input.isConnected)
    .sort((a, b) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1))[0]
    ?.focus();
}

/** Whether the form may be sent. If not, it shows its errors and focuses the first. */
export function checkForm(form: AbstractControl): boolean {
  // Validating afresh drops the server's last objections, which a change elsewhere may have met.
  for (const control of descendants(form)) {
    if (control.errors) control.updateValueAndValidity();
  }
  form.markAllAsTouched();
  focusFirstError(form);
  return !form.invalid;
}

/**
 * Puts a refusal's field errors beside their fields, and returns what is left to say, if anything.
 * `pathOf` translates the request's field names where the form's differ.
 */
export function showProblem(
  form: AbstractControl,
  problem: Pick<Problem, 'detail' | 'errors'>,
  pathOf: (field: string) => string = (field) => field,
): string | null {
  if (!problem.errors?.length) return problem.detail;
  const unplaced: string[] = [];
  for (const { field, message } of problem.errors) {
    const control = form.get(pathOf(field));
    if (control?.enabled && inputs.get(control)?.isConnected) {
      control.setErrors({ message });
      control.markAsTouched();
    } else {
      unplaced.push(message);
    }
  }
  focusFirstError(form);
  return unplaced.join(' ') || null;
}

/** `Validators.required`, in words that fit the field. */
export function needed(message: string): ValidatorFn {
  return (control) => (Validators.required(control) ? { required: message } : null);
}

/** A validator of one's own words its error as `{ message }`. */
export function errorMessage(errors: ValidationErrors): string {
  const { message, required, maxlength, minlength, min, max } = errors as {
    message?: string;
    required?: true | string;
    maxlength?: { requiredLength: number };
    minlength?: { requiredLength: number };
    min?: { min: number };
    max?: { max: number };
  };
  if (message) return message;
  if (required) return required === true ? 'Fill this in.' : required;
  if (maxlength) return `Use at most ${maxlength.requiredLength} characters.`;
  if (minlength) return `Use at least ${minlength.requiredLength} characters.`;
  if (min) return `Give ${min.min} or more.`;
  if (max) return `Give ${max.max} or less.`;
  return 'This is not valid.';
}
