import { DIALOG_DATA } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import type { Rule, RuleTerms } from '@contract/rules';
import { Store } from '@ngrx/store';
import { selectAccounts } from '../../book/book-state';
import { FormFooter } from '../../book/forms/form-footer';
import { Submission } from '../../book/forms/submission';
import { DialogFrame } from '../../ui/dialog/dialog-frame';
import { AmountField } from '../../ui/fields/amount-field';
import { Combobox } from '../../ui/fields/combobox';
import { Field } from '../../ui/fields/field';
import { RuleFormActions } from '../state/rules-actions';

/** Edits the rule that it is given, or adds one that starts from the given terms. */
@Component({
  selector: 'cash-rule-dialog',
  imports: [AmountField, Combobox, DialogFrame, Field, FormFooter, ReactiveFormsModule],
  templateUrl: './rule-dialog.html',
  styles: `
    @use 'breakpoints' as *;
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
  private readonly accounts = inject(Store).selectSignal(selectAccounts);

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
  protected readonly submission = new Submission(this.form);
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

  protected save(): void {
    this.submission.submit(() => RuleFormActions.submitted({ id: this.initial.id, rule: this.typedRule() }));
  }

  private typedRule(): RuleTerms {
    const { text, payee, tags, refund, ...terms } = this.form.getRawValue();
    return {
      ...terms,
      text: text.trim() || null,
      payee: payee.trim() || null,
      refund: refund && this.canRefund(),
      tags: tags.split(/[\s,#]+/).filter(Boolean),
    };
  }
}
