import { DIALOG_DATA } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import type { Account, RealAccount } from '@contract/accounts';
import type { Money } from '@contract/money';
import { FormFooter } from '../../book/forms/form-footer';
import { Submission } from '../../book/forms/submission';
import { DialogFrame } from '../../ui/dialog/dialog-frame';
import { AmountField } from '../../ui/fields/amount-field';
import { needed } from '../../ui/fields/form-errors';
import { CurrencyScope } from '../../ui/format/currency-scope';
import { MoneyPipe } from '../../ui/format/money-pipe';
import { AccountFormActions } from '../state/accounts-actions';

export interface ValuationRequest {
  readonly asset: Account;
  readonly real: RealAccount;
}

/** Records what an asset is worth today. */
@Component({
  selector: 'cash-valuation-dialog',
  imports: [AmountField, CurrencyScope, DialogFrame, FormFooter, MoneyPipe, ReactiveFormsModule],
  template: `
    <cash-dialog-frame
      [cashCurrency]="request.real.currency"
      [heading]="'New value of ' + request.asset.name"
    >
      <form [formGroup]="form" (ngSubmit)="save()">
        <div class="dialog-body fields">
          <cash-amount-field
            formControlName="value"
            label="Worth today"
            [hint]="'So far ' + (request.real.balance | money)"
          />
          <p class="muted">This changes your net worth. It is neither income nor spending.</p>
        </div>
        <cash-form-footer action="Save" [submission]="submission" />
      </form>
    </cash-dialog-frame>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ValuationDialog {
  protected readonly request = inject<ValuationRequest>(DIALOG_DATA);
  protected readonly form = new FormGroup({
    value: new FormControl<Money | null>(null, needed('Give the new value.')),
  });
  protected readonly submission = new Submission(this.form);

  protected save(): void {
    this.submission.submit(() =>
      AccountFormActions.revalued({ asset: this.request.real, value: this.form.value.value ?? 0 }),
    );
  }
}
