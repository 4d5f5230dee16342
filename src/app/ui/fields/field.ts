import {
  afterRenderEffect,
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  contentChild,
  ElementRef,
  inject,
  input,
  signal,
} from '@angular/core';
import { NgControl, type AbstractControl } from '@angular/forms';
import { errorMessage, registerInput } from './form-errors';

let nextId = 0;

/** A label above a native control, and a line below it for a hint or the control's error. */
@Component({
  selector: 'cash-field',
  template: `
    <label [for]="id" [class.visually-hidden]="hideLabel()">{{ label() }}</label>
    <ng-content />
    <div class="note" [class.problem]="error()" [id]="noteId" aria-live="polite">
      <span>{{ error() ?? hint() }}</span>
    </div>
  `,
  styleUrl: './field.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Field {
  readonly label = input.required<string>();
  readonly hint = input('');
  readonly hideLabel = input(false, { transform: booleanAttribute });
  /** Needed only where the projected element carries no form directive. */
  readonly control = input<AbstractControl | null>(null);

  protected readonly id = `field-${nextId++}`;
  protected readonly noteId = `${this.id}-note`;
  protected readonly error = signal<string | null>(null);

  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly projected = contentChild(NgControl);
  private readonly watched = computed(() => this.control() ?? this.projected()?.control);

  constructor() {
    afterRenderEffect((onCleanup) => {
      const control = this.watched();
      const element = this.host.querySelector<HTMLElement>('input, select, textarea');
      if (!element) return;
      element.id = this.id;
      element.setAttribute('aria-describedby', this.noteId);
      if (!control) return;
      registerInput(control, element);
      const showError = (): void => {
        const error = control.touched && control.errors ? errorMessage(control.errors) : null;
        element.setAttribute('aria-invalid', String(error !== null));
        this.error.set(error);
      };
      showError();
      const subscription = control.events.subscribe(showError);
      onCleanup(() => subscription.unsubscribe());
    });
    this.forgivePassingThrough();
  }

  /** Leaving a field without typing is no mistake yet, though Angular marks it as touched. */
  private forgivePassingThrough(): void {
    let wasTouched = false;
    this.host.addEventListener('blur', () => (wasTouched = this.watched()?.touched ?? false), {
      capture: true,
    });
    this.host.addEventListener('focusout', () => {
      if (!wasTouched && this.watched()?.pristine) this.watched()?.markAsUntouched();
    });
  }
}
