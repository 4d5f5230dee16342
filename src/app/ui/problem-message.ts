import { effect, signal, untracked, type Signal } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import type { Problem } from '@contract/refusal';
import { showProblem } from './fields/form-errors';

/** Shows each refusal beside the form's fields as it arrives. The signal holds what fits no field. */
export function problemMessage(
  form: AbstractControl,
  problem: Signal<Problem | null>,
): Signal<string | null> {
  const message = signal<string | null>(null);
  effect(() => {
    const current = problem();
    message.set(current && untracked(() => showProblem(form, current)));
  });
  return message.asReadonly();
}
