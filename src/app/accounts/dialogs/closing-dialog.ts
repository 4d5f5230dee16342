import { DIALOG_DATA } from '@angular/cdk/dialog';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ElementRef,
  inject,
  untracked,
} from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormControl, FormGroup, ReactiveFormsModule, type ValidationErrors } from '@angular/forms';
import type { Account, Closing } from '@contract/accounts';
import { plural } from '@contract/text';
import { Store } from '@ngrx/store';
import { accountChoices } from '../../book/accounts/account-choices';
import { selectAccountsById, selectRealAccountsById } from '../../book/book-state';
import { FormFooter } from '../../book/forms/form-footer';
import { Submission } from '../../book/forms/submission';
import { BookWords, describePreview } from '../../transactions';
import { DialogFrame } from '../../ui/dialog/dialog-frame';
import { Combobox } from '../../ui/fields/combobox';
import { CurrencyScope } from '../../ui/format/currency-scope';
import { MoneyPipe } from '../../ui/format/money-pipe';
import { LoadError } from '../../ui/load-error';
import { HoldingList } from '../holding-list';
import { AccountFormActions } from '../state/accounts-actions';
import { accountsFeature } from '../state/accounts-state';
import { placesOf, potsIn } from '../state/holding-lines';

/** Leads through moving what is left in an account, and archives it. */
@Component({
  selector: 'cash-closing-dialog',
  imports: [
    Combobox,
    CurrencyScope,
    DialogFrame,
    FormFooter,
    HoldingList,
    LoadError,
    MoneyPipe,
    ReactiveFormsModule,
  ],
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
  protected readonly plan = this.store.selectSignal(accountsFeature.selectClosingPlan);
  protected readonly isEmpty = computed(() => this.plan().value?.isEmpty ?? false);
  /** Of a pot, where its money lies. Of a connected account, the pots' money that lies in it. */
  protected readonly lines = computed(() => {
    const real = this.realAccounts().get(this.account().realAccountId ?? 0);
    return real ? potsIn(real, this.accounts()) : placesOf(this.account(), this.realAccounts());
  });
  protected readonly heirs = computed(() =>
    accountChoices(
      (this.plan().value?.targetIds ?? []).flatMap((id) => this.accounts().get(id) ?? []),
      this.realAccounts(),
      (amount, currency) => this.words.money(amount, currency),
    ),
  );
  protected readonly schedules = computed(() =>
    (this.plan().value?.schedules ?? []).map(({ title }) => title),
  );
  protected readonly scheduleNames = computed(() => this.schedules().filter(Boolean).join(', '));
  private readonly needsHeir = computed(
    () => !this.isEmpty() || (this.schedules().length > 0 && this.heirs().length > 0),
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
    this.readPlan();
    // The form appears with the plan, after the dialog has placed its focus.
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    afterRenderEffect(
      () => this.plan().value && host.querySelector<HTMLElement>('input, [type=submit]')?.focus(),
    );
    effect(() => {
      this.needsHeir();
      untracked(() => this.form.controls.targetId.updateValueAndValidity());
    });
    effect(() => {
      const targetId = this.targetId();
      if (targetId === null || this.isEmpty()) return;
      untracked(() =>
        this.store.dispatch(
          AccountFormActions.closingConsidered({ id: this.opened.id, closing: { targetId } }),
        ),
      );
    });
  }

  protected readPlan(): void {
    this.store.dispatch(AccountFormActions.closingOpened({ account: this.opened }));
  }

  protected close(): void {
    const targetId = this.targetId();
    const closing: Closing = targetId === null ? {} : { targetId };
    this.submission.submit(() => AccountFormActions.closed({ account: this.account(), closing }));
  }
}
