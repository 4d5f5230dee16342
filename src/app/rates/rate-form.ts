import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  type ElementRef,
  inject,
  input,
  untracked,
  viewChild,
} from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import {
  type AbstractControl,
  NonNullableFormBuilder,
  ReactiveFormsModule,
  type ValidationErrors,
} from '@angular/forms';
import type { IsoDate } from '@contract/dates';
import { isRate } from '@contract/money';
import { Submission } from '../book/forms/submission';
import { DateField } from '../ui/fields/date-field';
import { Field } from '../ui/fields/field';
import { needed } from '../ui/fields/form-errors';
import { CURRENCY, LOCALE } from '../ui/format/locale';
import { RatesPageActions } from './state/rates-actions';

export interface RateDraft {
  readonly date: IsoDate;
  readonly rate: string;
}

function withPoint(text: string): string {
  return text.trim().replace(',', '.').replace(/^\./, '0.');
}

function checkRate({ value }: AbstractControl<string>): ValidationErrors | null {
  return isRate(withPoint(value)) ? null : { message: 'Type a number above zero, such as 0.92.' };
}

/** Types one day's rate. It shows the inverse too, since a rate is easily given the wrong way round. */
@Component({
  selector: 'cash-rate-form',
  imports: [DateField, Field, ReactiveFormsModule],
  template: `
    <form [formGroup]="form" (ngSubmit)="save()">
      <cash-date-field label="From" formControlName="date" />
      <cash-field [label]="'1 ' + currency() + ' in ' + bookCurrency()" [hint]="inverse()">
        <input #rate formControlName="rate" inputmode="decimal" autocomplete="off" />
      </cash-field>
      <button type="submit" class="button primary" [attr.aria-disabled]="submission.isSaving()">
        Save rate
      </button>
    </form>
    @if (submission.message(); as message) {
      <p class="callout danger" role="alert">{{ message }}</p>
    }
  `,
  styles: `
    form {
      display: flex;
      flex-wrap: wrap;
      align-items: start;
      gap: 0 var(--space-3);
    }
    cash-date-field,
    cash-field {
      flex: 1 1 130px;
    }
    button {
      margin-top: 23px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RateForm {
  private readonly locale = inject(LOCALE);
  private readonly rateBox = viewChild.required<ElementRef<HTMLInputElement>>('rate');

  readonly currency = input.required<string>();
  /** A new object fills the form afresh. */
  readonly draft = input.required<RateDraft>();

  protected readonly bookCurrency = inject(CURRENCY);
  protected readonly form = inject(NonNullableFormBuilder).group({
    date: ['', needed('Give the date.')],
    rate: ['', checkRate],
  });
  protected readonly submission = new Submission(this.form);
  private readonly typed = toSignal(this.form.controls.rate.valueChanges, { initialValue: '' });
  protected readonly inverse = computed(() => {
    const rate = withPoint(this.typed());
    if (!isRate(rate)) return '';
    return `1 ${this.bookCurrency()} = ${(1 / Number(rate)).toLocaleString(this.locale, { maximumSignificantDigits: 5 })} ${this.currency()}`;
  });

  constructor() {
    effect(() => {
      const draft = this.draft();
      untracked(() => this.form.reset(draft));
    });
  }

  focus(): void {
    this.rateBox().nativeElement.focus();
  }

  protected save(): void {
    const { date, rate } = this.form.getRawValue();
    this.submission.submit(
      () => RatesPageActions.rateSet({ rate: { currency: this.currency(), date, rate: withPoint(rate) } }),
      () => this.form.reset({ date }),
    );
  }
}
