import { DIALOG_DATA } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, computed, effect, inject, untracked } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormControl, FormGroup, ReactiveFormsModule, type ValidationErrors } from '@angular/forms';
import type { Account, Closing } from '@contract/accounts';
import { plural } from '@contract/text';
import { Store } from '@ngrx/store';
import { selectAccountsById, selectRealAccountsById } from '../../book/book-state';
import { FormFooter } from '../../book/forms/form-footer';
import { Submission } from '../../book/forms/submission';
import { BookWords, describePreview } from '../../transactions';
import { DialogFrame } from '../../ui/dialog/dialog-frame';
import { Combobox } from '../../ui/fields/combobox';
import { MoneyPipe } from '../../ui/format/money-pipe';
import { HoldingList } from '../holding-list';
import { AccountFormActions } from '../state/accounts-actions';
import { accountsFeature } from '../state/accounts-state';
import { planClosing } from './closing-plan';

/** Leads through moving what is left in an account, and archives it. */
@Component({
  selector: 'cash-closing-dialog',
  imports: [Combobox, DialogFrame, FormFooter, HoldingList, MoneyPipe, ReactiveFormsModule],
  templateUrl: './closing-dialog.html',
  styles: `
    cash-holding-list {
      max-height: 200px;
      margin-bottom: var(--space-4);
      border: 1px solid var(--border);
      border-radius: var(--radius);
    }
    .outcome {
      display: block;
      min-height: calc(2lh + 2 * var(--space-2));
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ClosingDialog {
  private readonly store = inject(Store);
  private readonly words = inject(BookWords);
  private readonly opened = inject<Account>(DIALOG_DATA);
  private readonly accounts = this.store.selectSignal(selectAccountsById);
  private readonly realAccounts = this.store.selectSignal(selectRealAccountsById);

  protected readonly account = computed(() => this.accounts().get(this.opened.id) ?? this.opened);
  protected readonly plan = computed(() => planClosing(this.account(), this.accounts(), this.realAccounts()));
  protected readonly heirs = computed(() =>
    this.plan().heirs.map(({ id, name, balance }) => ({
      value: id,
      label: name,
      detail: this.words.money(balance),
    })),
  );
  protected readonly scheduleCount = this.store.selectSignal(accountsFeature.selectClosingScheduleCount);
  private readonly needsHeir = computed(
    () => !this.plan().isEmpty || (this.scheduleCount() > 0 && this.heirs().length > 0),
  );
  protected readonly form = new FormGroup({
    targetId: new FormControl<number | null>(null, ({ value }): ValidationErrors | null =>
      value === null && this.needsHeir() ? { message: 'Choose where it goes.' } : null,
    ),
  });
  protected readonly submission = new Submission(this.form);
  protected readonly targetId = toSignal(this.form.controls.targetId.valueChanges, { initialValue: null });
  protected readonly preview = this.store.selectSignal(accountsFeature.selectClosingPreview);
  protected readonly plural = plural;
  protected readonly sentences = computed(() => {
    const preview = this.preview()?.value;
    if (!preview) return [];
    const balances = preview.balances.filter(({ accountId }) => accountId !== this.opened.id);
    return describePreview({ ...preview, balances }, this.words);
  });

  constructor() {
    this.store.dispatch(AccountFormActions.closingOpened({ account: this.opened }));
    effect(() => {
      this.needsHeir();
      untracked(() => this.form.controls.targetId.updateValueAndValidity());
    });
    effect(() => {
      const targetId = this.targetId();
      if (targetId === null || this.plan().isEmpty) return;
      untracked(() =>
        this.store.dispatch(
          AccountFormActions.closingConsidered({ id: this.opened.id, closing: { targetId } }),
        ),
      );
    });
  }

  protected close(): void {
    const targetId = this.targetId();
    const closing: Closing = targetId === null ? {} : { targetId };
    this.submission.submit(() => AccountFormActions.closed({ account: this.account(), closing }));
  }
}
