import {
  booleanAttribute,
  Directive,
  type ElementRef,
  forwardRef,
  input,
  type Provider,
  signal,
  type Type,
  viewChild,
} from '@angular/core';
import {
  type AbstractControl,
  type ControlValueAccessor,
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  type ValidationErrors,
  type Validator,
} from '@angular/forms';
import type { ParseResult } from './reading';

export function provideTypedField(field: () => Type<ControlValueAccessor & Validator>): Provider[] {
  return [NG_VALUE_ACCESSOR, NG_VALIDATORS].map((provide) => ({
    provide,
    useExisting: forwardRef(field),
    multi: true,
  }));
}

/** A form control whose value is read from typed text. Text that can't be read stays, and makes it invalid. */
@Directive()
export abstract class TypedField<Value> implements ControlValueAccessor, Validator {
  readonly label = input.required<string>();
  readonly hint = input('');
  readonly placeholder = input('');
  readonly hideLabel = input(false, { transform: booleanAttribute });

  protected readonly box = viewChild.required<ElementRef<HTMLInputElement>>('box');
  protected readonly control = signal<AbstractControl | null>(null);
  protected readonly disabled = signal(false);
  protected readonly value = signal<Value | null>(null);
  /** Null while the field shows its value rather than what was typed. */
  protected readonly typed = signal<string | null>(null);

  private error: string | undefined;
  /** What the user typed last, unless the value has been set since. */
  private lastText: string | null = null;
  private onChange?: (value: Value | null) => void;
  private onTouched?: () => void;

  protected abstract read(text: string): ParseResult<Value>;

  focus(): void {
    this.box().nativeElement.focus();
  }

  writeValue(value: Value | null): void {
    this.error = undefined;
    this.lastText = null;
    this.typed.set(null);
    this.value.set(value);
  }

  registerOnChange(onChange: (value: Value | null) => void): void {
    this.onChange = onChange;
  }

  registerOnTouched(onTouched: () => void): void {
    this.onTouched = onTouched;
  }

  setDisabledState(disabled: boolean): void {
    this.disabled.set(disabled);
  }

  validate(control: AbstractControl): ValidationErrors | null {
    this.control.set(control);
    return this.error ? { message: this.error } : null;
  }

  protected type(text: string): void {
    const reading = text.trim() === '' ? null : this.read(text);
    this.error = reading?.error;
    this.lastText = text;
    this.typed.set(text);
    this.value.set(reading?.value ?? null);
    // Half-typed text is no mistake yet.
    this.control()?.markAsUntouched();
    this.onChange?.(this.value());
  }

  /** For when the same text has come to mean another value. */
  protected readAgain(): void {
    if (this.lastText === null) return;
    const wasLeft = this.typed() === null;
    this.type(this.lastText);
    if (wasLeft) this.leave();
  }

  protected commit(value: Value | null): void {
    this.writeValue(value);
    this.onChange?.(value);
  }

  protected leave(): void {
    if (this.typed() === null) return;
    if (!this.error) this.typed.set(null);
    this.onTouched?.();
  }
}
