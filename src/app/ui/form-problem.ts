import type { AbstractControl } from '@angular/forms';
import type { Problem } from '@contract/refusal';

/**
 * Puts the server's field errors on the controls of the same path, where they stay until the next edit.
 * Returns what no control could show, or null.
 */
export function showProblem(form: AbstractControl, problem: Problem | null): string | null {
  if (!problem) return null;
  if (!problem.errors?.length) return problem.detail;
  const unplaced: string[] = [];
  for (const { field, message } of problem.errors) {
    const control = form.get(field);
    if (control?.enabled) {
      control.setErrors({ server: message });
      control.markAsTouched();
    } else {
      unplaced.push(message);
    }
  }
  return unplaced.join(' ') || null;
}
