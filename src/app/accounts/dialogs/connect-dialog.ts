import { DIALOG_DATA } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import type { Account, RealAccount } from '@contract/accounts';
import { Store } from '@ngrx/store';
import { selectPots } from '../../book/book-state';
import { FormFooter } from '../../book/forms/form-footer';
import { Submission } from '../../book/forms/submission';
import { DialogFrame } from '../../ui/dialog/dialog-frame';
import { Combobox } from '../../ui/fields/combobox';
import { AccountFormActions } from '../state/accounts-actions';
import { selectUnconnectedRealAccounts } from '../state/accounts-selectors';

/** The side from which the user came. */
export interface ConnectRequest {
  readonly pot?: Account;
  readonly real?: RealAccount;
}

@Component({
  selector: 'cash-connect-dialog',
  imports: [Combobox, DialogFrame, FormFooter, ReactiveFormsModule],
  template: `
    <cash-dialog-frame heading="Connect a pot to a real account">
      <form [formGroup]="form" (ngSubmit)="save()">
        <div class="dialog-body fields">
          <p class="muted">
            The pot then stands for that real account. All of its money must already lie there.
          </p>
          <cash-combobox label="Pot" formControlName="potId" [choices]="potChoices" />
          <cash-combobox label="Real account" formControlName="realAccountId" [choices]="realChoices" />
        </div>
        <cash-form-footer action="Connect" [submission]="submission" />
      </form>
    </cash-dialog-frame>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ConnectDialog {
  private readonly request = inject<ConnectRequest>(DIALOG_DATA);
  private readonly pots = inject(Store).selectSignal(selectPots)();
  private readonly realAccounts = inject(Store).selectSignal(selectUnconnectedRealAccounts)();
  private readonly likelyPot =
    this.request.pot ?? this.pots.find(({ name }) => name === this.request.real?.name);
  private readonly likelyReal = this.request.real ?? this.realAccounts[0];

  protected readonly potChoices = this.pots.map(({ id, name }) => ({ value: id, label: name }));
  protected readonly realChoices = this.realAccounts.map(({ id, name }) => ({ value: id, label: name }));
  protected readonly form = new FormGroup({
    potId: new FormControl(this.likelyPot?.id ?? null, Validators.required),
    realAccountId: new FormControl(this.likelyReal?.id ?? null, Validators.required),
  });
  protected readonly submission = new Submission(this.form);

  protected save(): void {
    this.submission.submit(() => {
      const { potId, realAccountId } = this.form.getRawValue();
      const pot = this.pots.find(({ id }) => id === potId);
      return pot && realAccountId !== null ? AccountFormActions.connected({ pot, realAccountId }) : null;
    });
  }
}
