import { DIALOG_DATA } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { takeUntilDestroyed, toSignal } from '@angular/core/rxjs-interop';
import { FormArray, NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import type { Rule, RuleTerms } from '@contract/rules';
import { Store } from '@ngrx/store';
import { startWith } from 'rxjs';
import { accountChoices, realAccountChoices } from '../../book/accounts/account-choices';
import { selectAccounts, selectOpenRealAccounts } from '../../book/book-state';
import { FormFooter } from '../../book/forms/form-footer';
import { Submission } from '../../book/forms/submission';
import { DialogFrame } from '../../ui/dialog/dialog-frame';
import { AmountField } from '../../ui/fields/amount-field';
import { Combobox } from '../../ui/fields/combobox';
import { Field } from '../../ui/fields/field';
import { needed } from '../../ui/fields/form-errors';
import { MoneyFormat } from '../../ui/format/money-format';
import { RuleFormActions } from '../state/rules-actions';
import { partGroup, SplitParts, toSplit } from './split-parts';

/** Edits the rule that it is given, or adds one that starts from the given terms. */
@Component({
  selector: 'cash-rule-dialog',
  imports: [AmountField, Combobox, DialogFrame, Field, FormFooter, ReactiveFormsModule, SplitParts],
  templateUrl: './rule-dialog.html',
  styles: `
    @use 'breakpoints' as *;
    .segmented {
      margin-bottom: var(--space-3);
    }
    h3 {
      margin-bottom: var(--space-2);
    }
    .field-row {
      row-gap: 0;
    }
    // The two amounts stay side by side.
    .direction {
      @include phone {
        grid-column: 1 / -1;
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RuleDialog {
  private readonly store = inject(Store);
  private readonly money = inject(MoneyFormat);
  private readonly accounts = this.store.selectSignal(selectAccounts);
  private readonly realAccounts = this.store.selectSignal(selectOpenRealAccounts);

  protected readonly initial = inject<Partial<Rule>>(DIALOG_DATA);
  protected readonly form = inject(NonNullableFormBuilder).group({
    text: this.initial.text ?? '',
    direction: [this.initial.direction ?? null],
    minAmount: [this.initial.minAmount ?? null],
    maxAmount: [this.initial.maxAmount ?? null],
    accountId: [this.initial.accountId ?? null],
    effect: [this.initial.split ? 'split' : this.initial.transferRealAccountId ? 'transfer' : 'pot'],
    transferRealAccountId: [this.initial.transferRealAccountId ?? null, needed('Choose the other account.')],
    split: new FormArray((this.initial.split ?? [undefined, undefined]).map(partGroup)),
    refund: this.initial.refund ?? false,
    payee: this.initial.payee ?? '',
    tags: (this.initial.tags ?? []).map((tag) => `#${tag}`).join(' '),
  });
  protected readonly submission = new Submission(this.form);
  protected readonly effects = [
    { effect: 'pot', label: 'One pot' },
    { effect: 'split', label: 'A split' },
    { effect: 'transfer', label: 'A transfer' },
  ];
  protected readonly pots = computed(() => {
    const named = [this.initial.accountId, ...(this.initial.split ?? []).map(({ accountId }) => accountId)];
    const accounts = this.accounts().filter(({ id, archived }) => !archived || named.includes(id));
    return accountChoices(accounts, new Map(), (amount) => this.money.format(amount));
  });
  protected readonly otherSides = computed(() => realAccountChoices(this.realAccounts()));

  private readonly value = toSignal(this.form.valueChanges, { initialValue: this.form.value });
  protected readonly effect = computed(() => this.value().effect);
  protected readonly canRefund = computed(() => {
    const { direction, accountId, effect } = this.value();
    return direction !== 'out' && (effect === 'split' || (effect === 'pot' && accountId !== null));
  });

  constructor() {
    const { effect, split, transferRealAccountId } = this.form.controls;
    // A field that is out of sight is not checked.
    effect.valueChanges.pipe(startWith(effect.value), takeUntilDestroyed()).subscribe((chosen) => {
      split[chosen === 'split' ? 'enable' : 'disable']();
      transferRealAccountId[chosen === 'transfer' ? 'enable' : 'disable']();
    });
  }

  protected save(): void {
    this.submission.submit(() => RuleFormActions.submitted({ id: this.initial.id, rule: this.typedRule() }));
  }

  private typedRule(): RuleTerms {
    const { text, payee, tags, refund, effect, split, transferRealAccountId, ...terms } =
      this.form.getRawValue();
    return {
      ...terms,
      split: effect === 'split' ? toSplit(this.form.controls.split) : null,
      transferRealAccountId: effect === 'transfer' ? transferRealAccountId : null,
      text: text.trim() || null,
      payee: payee.trim() || null,
      refund: refund && this.canRefund(),
      tags: tags.split(/[\s,#]+/).filter(Boolean),
    };
  }
}
