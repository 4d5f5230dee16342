import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  DOCUMENT,
  inject,
  input,
} from '@angular/core';
import { toObservable, toSignal } from '@angular/core/rxjs-interop';
import type { AbstractControl, ValidationErrors } from '@angular/forms';
import { map, startWith, switchMap } from 'rxjs';

interface ErrorFacts {
  readonly message?: string;
  readonly min?: number;
  readonly max?: number;
  readonly requiredLength?: number;
}

function describe(errors: ValidationErrors): string {
  // A control that could not read its text is also empty, and its own message says more.
  const [name, error] = Object.entries<ErrorFacts | string>(errors).find(([key]) => key !== 'required') ?? [];
  if (error === undefined) return 'Fill this in.';
  if (typeof error === 'string') return error;
  if (name === 'min') return `Give ${String(error.min)} or more.`;
  if (name === 'max') return `Give ${String(error.max)} or less.`;
  if (name === 'minlength') return `Use at least ${String(error.requiredLength)} characters.`;
  if (name === 'maxlength') return `Use at most ${String(error.requiredLength)} characters.`;
  return error.message ?? 'Check this field.';
}

/** Shows a touched control's error, and ties it to the input with the id `for`. */
@Component({
  selector: 'cash-field-error',
  template: '{{ message() }}',
  host: { class: 'error', role: 'alert', '[id]': 'for() + "-error"', '[hidden]': '!message()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FieldError {
  readonly for = input.required<string>();
  readonly control = input.required<AbstractControl>();

  protected readonly message = toSignal(
    toObservable(this.control).pipe(
      switchMap((control) =>
        control.events.pipe(
          startWith(null),
          map(() => (control.touched && control.errors ? describe(control.errors) : '')),
        ),
      ),
    ),
  );

  constructor() {
    const document = inject(DOCUMENT);
    afterRenderEffect(() => {
      const field = document.getElementById(this.for());
      const errorId = `${this.for()}-error`;
      const otherIds =
        field
          ?.getAttribute('aria-describedby')
          ?.split(' ')
          .filter((id) => id !== errorId) ?? [];
      field?.setAttribute('aria-describedby', [...otherIds, errorId].join(' '));
      field?.setAttribute('aria-invalid', String(Boolean(this.message())));
    });
  }
}
