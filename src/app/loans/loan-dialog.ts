import { DIALOG_DATA } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import type { RealAccount } from '@contract/accounts';
import { FormFooter } from '../book/forms/form-footer';
import { Submission } from '../book/forms/submission';
import { DialogFrame } from '../ui/dialog/dialog-frame';
import { AmountField } from '../ui/fields/amount-field';
import { checkDayOfMonth } from '../ui/fields/day-of-month';
import { Field } from '../ui/fields/field';
import { needed } from '../ui/fields/form-errors';
import { CurrencyScope } from '../ui/format/currency-scope';
import { LoanActions } from './state/loans-actions';

@Component({
  selector: 'cash-loan-dialog',
  imports: [AmountField, CurrencyScope, DialogFrame, Field, FormFooter, ReactiveFormsModule],
  template: `
    <cash-dialog-frame [cashCurrency]="account.currency" [heading]="'Terms of ' + account.name">
      <form [formGroup]="form" (ngSubmit)="save()">
        <div class="dialog-body fields">
          <cash-field label="Interest a year, in percent"
            ><input formControlName="annualRate" inputmode="decimal" autocomplete="off"
          /></cash-field>
          <cash-amount-field label="Monthly payment" formControlName="payment" />
          <cash-field label="Due day" hint="Of the month, if you know it"
            ><input type="number" inputmode="numeric" formControlName="dueDay"
          /></cash-field>
          <label class="check"
            ><input type="checkbox" formControlName="splitsPayments" />Split each payment into interest and
            principal</label
          >
          <p class="muted small">
            Switch this off if you import the loan’s own statements, which bring the interest.
          </p>
        </div>
        <cash-form-footer action="Save terms" [submission]="submission">
          @if (account.loan) {
            <button type="button" class="button danger" (click)="remove()">Remove terms</button>
          }
        </cash-form-footer>
      </form>
    </cash-dialog-frame>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LoanDialog {
  protected readonly account = inject<RealAccount>(DIALOG_DATA);
  protected readonly form = inject(NonNullableFormBuilder).group({
    annualRate: [this.account.loan?.annualRate ?? '', needed('Give the rate, such as 6.25.')],
    payment: [this.account.loan?.payment ?? null, needed('Give the payment.')],
    dueDay: [this.account.loan?.dueDay ?? null, checkDayOfMonth],
    splitsPayments: this.account.loan?.splitsPayments ?? true,
  });
  protected readonly submission = new Submission(this.form);

  protected save(): void {
    const { annualRate, payment, ...terms } = this.form.getRawValue();
    const loan = {
      ...terms,
      annualRate: annualRate.replace(',', '.').replace('%', '').trim(),
      payment: payment ?? 0,
    };
    this.submission.submit(() => LoanActions.termsSubmitted({ account: this.account, loan }));
  }

  protected remove(): void {
    this.submission.send(LoanActions.termsSubmitted({ account: this.account, loan: null }));
  }
}
