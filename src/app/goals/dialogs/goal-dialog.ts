import { DIALOG_DATA } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, effect, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import type { GoalKind } from '@contract/goals';
import { FormFooter } from '../../book/forms/form-footer';
import { Submission } from '../../book/forms/submission';
import { DialogFrame } from '../../ui/dialog/dialog-frame';
import { AmountField } from '../../ui/fields/amount-field';
import { DateField } from '../../ui/fields/date-field';
import { needed } from '../../ui/fields/form-errors';
import { CurrencyScope } from '../../ui/format/currency-scope';
import { GoalFormActions, type GoalRequest } from '../state/goals-actions';

const KINDS: readonly { kind: GoalKind; label: string; example: string }[] = [
  { kind: 'monthly', label: 'So much each month', example: 'The same again, whatever is left. For rent.' },
  { kind: 'refill', label: 'Refill each month', example: 'Tops up what is left. For groceries.' },
  { kind: 'amountByDate', label: 'Save up by a date', example: 'Spread over the months. For a holiday.' },
  { kind: 'amount', label: 'Save up, with no date', example: 'Gets what is spare. For a rainy day.' },
];

@Component({
  selector: 'cash-goal-dialog',
  imports: [AmountField, CurrencyScope, DateField, DialogFrame, FormFooter, ReactiveFormsModule],
  templateUrl: './goal-dialog.html',
  styleUrl: './goal-dialog.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class GoalDialog {
  protected readonly request = inject<GoalRequest>(DIALOG_DATA);
  protected readonly kinds = KINDS;
  protected readonly form = inject(NonNullableFormBuilder).group({
    kind: [this.request.goal?.kind ?? 'monthly'],
    amount: [this.request.goal?.amount ?? null, needed('Give the amount.')],
    date: [this.request.goal?.date ?? null, needed('Give the date by which you need it.')],
  });
  protected readonly kind = toSignal(this.form.controls.kind.valueChanges, {
    initialValue: this.form.controls.kind.value,
  });
  protected readonly submission = new Submission(this.form);

  constructor() {
    effect(() => this.form.controls.date[this.kind() === 'amountByDate' ? 'enable' : 'disable']());
  }

  protected save(): void {
    const { amount, date } = this.form.value;
    const terms = { kind: this.kind(), amount: amount ?? 0, date };
    this.submission.submit(() => GoalFormActions.goalSet({ pot: this.request.pot, terms }));
  }

  protected remove(): void {
    this.submission.send(GoalFormActions.goalRemoved({ pot: this.request.pot }));
  }
}
