import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  input,
  untracked,
} from '@angular/core';
import type { Money } from '@contract/money';
import { CURRENCY, LOCALE } from '../format/locale';
import { MoneyFormat } from '../format/money-format';
import { Field } from './field';
import { FieldText } from './field-text';
import { type ParseResult, unreadable } from './reading';
import { readAmount, writeAmount } from './typed-amount';
import { provideTypedField, TypedField } from './typed-field';

/** An amount in minor units, typed in the user's locale or as a calculation. */
@Component({
  selector: 'cash-amount-field',
  imports: [Field, FieldText],
  template: `
    <cash-field [label]="label()" [hint]="note()" [hideLabel]="hideLabel()" [control]="control()">
      <div class="with-button">
        <input
          #box
          class="figures"
          inputmode="decimal"
          [cashFieldText]="shown()"
          [placeholder]="placeholder()"
          [disabled]="disabled()"
          (input)="type(box.value)"
          (blur)="leave()"
        />
        @if (signed()) {
          <!-- A phone's numeric keypad may have no minus. -->
          <button
            type="button"
            tabindex="-1"
            aria-label="Change the sign"
            [disabled]="disabled()"
            (click)="flipSign()"
          >
            ±
          </button>
        }
      </div>
    </cash-field>
  `,
  styleUrl: './typed-field.scss',
  providers: provideTypedField(() => AmountField),
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AmountField extends TypedField<Money> {
  /** Allows an amount below zero. */
  readonly signed = input(false, { transform: booleanAttribute });

  private readonly currency = inject(CURRENCY);
  private readonly locale = inject(LOCALE);
  private readonly money = inject(MoneyFormat);
  private readonly style = computed(() => ({ currency: this.currency(), locale: this.locale }));

  protected readonly shown = computed(() => {
    const amount = this.value();
    return { text: this.typed() ?? (amount === null ? '' : writeAmount(amount, this.style())) };
  });
  protected readonly note = computed(() => {
    const amount = this.value();
    return amount !== null && this.typed() !== null
      ? `= ${this.money.format(amount, 'standard', this.currency())}`
      : this.hint();
  });

  constructor() {
    super();
    // An amount is often typed before its account is chosen, and 50 must stay 50 in a currency without cents.
    effect(() => {
      this.currency();
      untracked(() => this.readAgain());
    });
  }

  protected read(text: string): ParseResult<Money> {
    const reading = readAmount(text, this.style());
    return (reading.value ?? 0) < 0 && !this.signed()
      ? unreadable('Give an amount of zero or more.')
      : reading;
  }

  protected flipSign(): void {
    const { text } = this.shown();
    this.type(text.startsWith('-') ? text.slice(1) : `-${text}`);
  }
}
