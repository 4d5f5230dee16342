import { DIALOG_DATA } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import type { PayeeTotals } from '@contract/payees';
import { Store } from '@ngrx/store';
import { accountChoices } from '../book/accounts/account-choices';
import { selectPots } from '../book/book-state';
import { FormFooter } from '../book/forms/form-footer';
import { Submission } from '../book/forms/submission';
import { DialogFrame } from '../ui/dialog/dialog-frame';
import { Combobox } from '../ui/fields/combobox';
import { MoneyFormat } from '../ui/format/money-format';
import { PayeesPageActions } from './state/payees-actions';

@Component({
  selector: 'cash-default-pot-dialog',
  imports: [Combobox, DialogFrame, FormFooter, ReactiveFormsModule],
  template: `
    <cash-dialog-frame [heading]="'Default pot of ' + payee.name">
      <form [formGroup]="form" (ngSubmit)="save()">
        <div class="dialog-body fields">
          <cash-combobox label="Pot" placeholder="None" formControlName="accountId" [choices]="choices" />
          <p class="muted">
            New expenses go to this pot, typed or imported, unless you or a rule name another.
          </p>
        </div>
        <cash-form-footer action="Save" [submission]="submission" />
      </form>
    </cash-dialog-frame>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DefaultPotDialog {
  private readonly money = inject(MoneyFormat);

  protected readonly payee = inject<PayeeTotals>(DIALOG_DATA);
  protected readonly choices = accountChoices(
    inject(Store).selectSignal(selectPots)(),
    new Map(),
    (amount, currency) => this.money.format(amount, 'standard', currency),
  );
  protected readonly form = new FormGroup({ accountId: new FormControl(this.payee.accountId) });
  protected readonly submission = new Submission(this.form);

  protected save(): void {
    this.submission.submit(() =>
      PayeesPageActions.defaultPotChosen({ choice: { name: this.payee.name, ...this.form.getRawValue() } }),
    );
  }
}
