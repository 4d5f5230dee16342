import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { takeUntilDestroyed, toSignal } from '@angular/core/rxjs-interop';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import type { Rule, RuleTerms } from '@contract/rules';
import { Actions, ofType } from '@ngrx/effects';
import { Store } from '@ngrx/store';
import { selectAccounts } from '../book/book-state';
import { DialogFrame } from '../ui/dialog-frame';
import { AmountField } from '../ui/fields/amount-field';
import { Combobox } from '../ui/fields/combobox';
import { Field } from '../ui/fields/field';
import { checkForm } from '../ui/fields/form-errors';
import { problemMessage } from '../ui/problem-message';
import { RuleFormActions, RulesApiActions } from './state/rules-actions';
import { rulesFeature } from './state/rules-state';

/** Edits the rule that it is given, or adds one that starts from the given terms. */
@Component({
  selector: 'cash-rule-dialog',
  imports: [AmountField, Combobox, DialogFrame, Field, ReactiveFormsModule],
  templateUrl: './rule-dialog.html',
  styles: 'h3 { margin-bottom: var(--space-2); } .field-row { row-gap: 0; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RuleDialog {
  private readonly store = inject(Store);
  private readonly accounts = this.store.selectSignal(selectAccounts);

  protected readonly dialog = inject(DialogRef);
  protected readonly initial = inject<Partial<Rule>>(DIALOG_DATA);
  protected readonly form = inject(NonNullableFormBuilder).group({
    text: this.initial.text ?? '',
    direction: [this.initial.direction ?? null],
    minAmount: [this.initial.minAmount ?? null],
    maxAmount: [this.initial.maxAmount ?? null],
    accountId: [this.initial.accountId ?? null],
    refund: this.initial.refund ?? false,
    payee: this.initial.payee ?? '',
    tags: (this.initial.tags ?? []).map((tag) => `#${tag}`).join(' '),
  });
  protected readonly isSaving = this.store.selectSignal(rulesFeature.selectIsSaving);
  protected readonly message = problemMessage(this.form, this.store.selectSignal(rulesFeature.selectProblem));
  protected readonly pots = computed(() =>
    this.accounts()
      .filter(
        ({ id, realAccountId, archived }) =>
          id === this.initial.accountId || (realAccountId === null && !archived),
      )
      .map(({ id, name }) => ({ value: id, label: name })),
  );

  private readonly value = toSignal(this.form.valueChanges, { initialValue: this.form.value });
  protected readonly canRefund = computed(
    () => this.value().direction !== 'out' && this.value().accountId !== null,
  );

  constructor() {
    this.store.dispatch(RuleFormActions.opened());
    inject(Actions)
      .pipe(ofType(RulesApiActions.saved), takeUntilDestroyed())
      .subscribe(() => this.dialog.close());
  }

  protected save(): void {
    if (this.isSaving() || !checkForm(this.form)) return;
    const { text, payee, tags, refund, ...terms } = this.form.getRawValue();
    const rule: RuleTerms = {
      ...terms,
      text: text.trim() || null,
      payee: payee.trim() || null,
      refund: refund && this.canRefund(),
      tags: tags.split(/[\s,#]+/).filter(Boolean),
    };
    this.store.dispatch(RuleFormActions.submitted({ id: this.initial.id, rule }));
  }
}
