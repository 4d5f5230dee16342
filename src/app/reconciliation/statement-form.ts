import { ChangeDetectionStrategy, Component, effect, inject, input, untracked } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import type { IsoDate } from '@contract/dates';
import { negate, type Money } from '@contract/money';
import { Store } from '@ngrx/store';
import { AmountField } from '../ui/fields/amount-field';
import { DateField } from '../ui/fields/date-field';
import { checkForm, needed } from '../ui/fields/form-errors';
import { ReconciliationPageActions } from './state/reconciliation-actions';
import { reconciliationFeature } from './state/reconciliation-state';

/** The statement's date and closing balance. */
@Component({
  selector: 'cash-statement-form',
  imports: [AmountField, DateField, ReactiveFormsModule],
  template: `
    <cash-date-field label="Statement date" [formControl]="form.controls.date" />
    <cash-amount-field
      signed
      [label]="isDebt() ? 'Owed on the statement' : 'Statement balance'"
      [formControl]="form.controls.balance"
    />
  `,
  styles: ':host { display: grid; grid-template-columns: 1fr 1fr; gap: var(--space-3); }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class StatementForm {
  private readonly store = inject(Store);
  private readonly draft = this.store.selectSignal(reconciliationFeature.selectDraft);

  readonly realAccountId = input.required<number>();
  /** A card's statement gives what is owed as a positive amount, so that is how it is typed. */
  readonly isDebt = input.required<boolean>();

  protected readonly form = new FormGroup({
    date: new FormControl<IsoDate | null>(null, needed('Give its last day.')),
    balance: new FormControl<Money | null>(null, needed('Give its closing balance.')),
  });

  constructor() {
    effect(() => {
      this.realAccountId();
      untracked(() => {
        const { date = null, balance = null } = this.draft() ?? {};
        this.form.reset({ date, balance: this.turned(balance) }, { emitEvent: false });
      });
    });
    this.form.controls.date.valueChanges.pipe(takeUntilDestroyed()).subscribe((date) => {
      if (date && date !== this.draft()?.date)
        this.store.dispatch(ReconciliationPageActions.dateChanged({ date }));
    });
    this.form.controls.balance.valueChanges.pipe(takeUntilDestroyed()).subscribe((typed) => {
      this.store.dispatch(ReconciliationPageActions.balanceChanged({ balance: this.turned(typed) }));
    });
  }

  /** Whether date and balance are both given. If not, the form shows what is missing. */
  check(): boolean {
    return checkForm(this.form);
  }

  private turned(amount: Money | null): Money | null {
    return amount !== null && this.isDebt() ? negate(amount) : amount;
  }
}
