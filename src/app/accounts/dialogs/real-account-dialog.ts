import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  Injector,
  signal,
  viewChild,
} from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import { RouterLink } from '@angular/router';
import type { RealAccount, RealAccountKind } from '@contract/accounts';
import { type Money, negate } from '@contract/money';
import { Store } from '@ngrx/store';
import { ACCOUNT_KINDS } from '../../book/accounts/account-kinds';
import { selectAccounts, selectIsMixed } from '../../book/book-state';
import { FormFooter } from '../../book/forms/form-footer';
import { Submission } from '../../book/forms/submission';
import { DialogFrame } from '../../ui/dialog/dialog-frame';
import { AmountField } from '../../ui/fields/amount-field';
import { Combobox } from '../../ui/fields/combobox';
import { currencyChoices } from '../../ui/fields/currencies';
import { DateField } from '../../ui/fields/date-field';
import { checkDayOfMonth } from '../../ui/fields/day-of-month';
import { Field } from '../../ui/fields/field';
import { CurrencyScope } from '../../ui/format/currency-scope';
import { CURRENCY, TODAY } from '../../ui/format/locale';
import { Icon } from '../../ui/icon';
import { AccountFormActions } from '../state/accounts-actions';
import { NAME_RULES } from './name-rules';

const WORDING: Readonly<Record<RealAccountKind, { example: string; balance: string }>> = {
  bank: { example: 'Checking', balance: 'Balance' },
  card: { example: 'Visa', balance: 'Amount owed' },
  cash: { example: 'Wallet', balance: 'Cash in hand' },
  loan: { example: 'Car loan', balance: 'Amount owed' },
  asset: { example: 'House', balance: 'Value' },
};

/** Adds a real account, or edits the one that it is given. */
@Component({
  selector: 'cash-real-account-dialog',
  imports: [
    AmountField,
    Combobox,
    CurrencyScope,
    DateField,
    DialogFrame,
    Field,
    FormFooter,
    Icon,
    ReactiveFormsModule,
    RouterLink,
  ],
  templateUrl: './real-account-dialog.html',
  styleUrl: './real-account-dialog.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RealAccountDialog {
  private readonly build = inject(NonNullableFormBuilder);

  protected readonly dialog = inject(DialogRef);
  protected readonly accounts = inject(Store).selectSignal(selectAccounts);
  protected readonly currency = inject(CURRENCY);
  protected readonly existing = inject<RealAccount | null>(DIALOG_DATA);
  protected readonly kinds = Object.entries(ACCOUNT_KINDS).map(([kind, facts]) => ({ kind, ...facts }));
  protected readonly form = this.build.group({
    kind: this.build.control<RealAccountKind>(this.existing?.kind ?? 'bank'),
    name: [this.existing?.name ?? '', NAME_RULES],
    currency: [this.existing?.currency ?? this.currency(), Validators.required],
    openingBalance: this.build.control<Money | null>(null),
    openingDate: [inject(TODAY)(), Validators.required],
    statementDay: [this.existing?.statementDay ?? null, checkDayOfMonth],
    dueDay: [this.existing?.dueDay ?? null, checkDayOfMonth],
    fixedPayment: [this.existing?.fixedPayment ?? null],
  });
  protected readonly submission = new Submission(this.form);

  protected readonly kind = toSignal(this.form.controls.kind.valueChanges, {
    initialValue: this.form.controls.kind.value,
  });
  protected readonly wording = computed(() => WORDING[this.kind()]);
  protected readonly isDebt = computed(() => ACCOUNT_KINDS[this.kind()].isDebt);

  protected readonly currencies = currencyChoices(this.form.controls.currency.value);
  protected readonly chosenCurrency = toSignal<string | null, string>(
    this.form.controls.currency.valueChanges,
    { initialValue: this.form.controls.currency.value },
  );
  /** A book with one currency is not asked. */
  protected readonly asksForCurrency = signal(inject(Store).selectSignal(selectIsMixed)());
  private readonly currencyField = viewChild<Combobox<string>>('currencyField');
  private readonly injector = inject(Injector);

  constructor() {
    // A field that is out of sight is neither checked nor sent.
    effect(() => {
      const { statementDay, dueDay, fixedPayment } = this.form.controls;
      for (const control of [statementDay, dueDay, fixedPayment])
        control[this.kind() === 'card' ? 'enable' : 'disable']();
    });
  }

  protected askForCurrency(): void {
    this.asksForCurrency.set(true);
    afterNextRender(() => this.currencyField()?.focus(), { injector: this.injector });
  }

  protected save(): void {
    this.submission.submit(() => {
      const { kind, name, currency, openingBalance, openingDate } = this.form.getRawValue();
      const { statementDay, dueDay, fixedPayment } = this.form.value;
      const patch = {
        kind,
        name: name.trim(),
        statementDay,
        dueDay,
        fixedPayment,
        ...(this.asksForCurrency() && { currency }),
      };
      if (this.existing) return AccountFormActions.realAccountEdited({ id: this.existing.id, patch });
      const typed = openingBalance ?? 0;
      return AccountFormActions.realAccountAdded({
        realAccount: { ...patch, openingBalance: this.isDebt() ? negate(typed) : typed, openingDate },
      });
    });
  }
}
