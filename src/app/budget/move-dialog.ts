import { DIALOG_DATA } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import type { Budget, BudgetMove } from '@contract/budget';
import type { Money } from '@contract/money';
import { Store } from '@ngrx/store';
import { accountChoices } from '../book/accounts/account-choices';
import { selectPots } from '../book/book-state';
import { FormFooter } from '../book/forms/form-footer';
import { Submission } from '../book/forms/submission';
import { DialogFrame } from '../ui/dialog/dialog-frame';
import { AmountField } from '../ui/fields/amount-field';
import type { Choice } from '../ui/fields/choice';
import { Combobox } from '../ui/fields/combobox';
import { needed } from '../ui/fields/form-errors';
import { CurrencyScope } from '../ui/format/currency-scope';
import { MoneyFormat } from '../ui/format/money-format';
import type { BudgetRow } from './budget-rows';
import { BudgetPageActions } from './state/budget-actions';

export interface MoveRequest {
  readonly budget: Budget;
  readonly row: BudgetRow;
}

/** Stands in the pickers for the money that is in no pot. */
const FREE_MONEY = 0;

/** Moves money out of a pot, or into one that is empty or overspent. */
@Component({
  selector: 'cash-move-dialog',
  imports: [AmountField, Combobox, CurrencyScope, DialogFrame, FormFooter, ReactiveFormsModule],
  template: `
    <cash-dialog-frame
      [cashCurrency]="currency"
      [heading]="isCover ? 'Cover ' + request.row.pot.name : 'Move money'"
    >
      <form [formGroup]="form" (ngSubmit)="save()">
        <div class="dialog-body fields">
          <cash-amount-field label="Amount" formControlName="amount" />
          <cash-combobox label="From" formControlName="sourceId" [choices]="choices" />
          <cash-combobox label="To" formControlName="targetId" [choices]="choices" />
          <p class="callout" role="status">{{ outcome() }} Nothing moves at your bank.</p>
        </div>
        <cash-form-footer [action]="isCover ? 'Cover' : 'Move'" [submission]="submission" />
      </form>
    </cash-dialog-frame>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MoveDialog {
  private readonly money = inject(MoneyFormat);

  protected readonly request = inject<MoveRequest>(DIALOG_DATA);
  protected readonly currency = this.request.row.pot.currency;
  private readonly free = (
    this.request.budget.otherCurrencies.find(({ currency }) => currency === this.currency) ??
    this.request.budget
  ).leftToAssign;
  private readonly available = new Map<number, Money>([
    [FREE_MONEY, this.free],
    ...this.request.budget.pots.map(({ accountId, available }) => [accountId, available] as const),
  ]);
  protected readonly choices: Choice<number>[] = [
    {
      value: FREE_MONEY,
      label: 'Left to assign',
      detail: this.format(this.free),
    },
    ...accountChoices(
      inject(Store)
        .selectSignal(selectPots)()
        .filter(({ currency }) => currency === this.currency)
        .map((pot) => ({ ...pot, balance: this.available.get(pot.id) ?? 0 })),
      new Map(),
      (amount) => this.format(amount),
    ),
  ];
  protected readonly isCover = this.request.row.available < 0;
  protected readonly form = this.createForm(this.request.row);
  protected readonly submission = new Submission(this.form);

  private readonly typed = toSignal(this.form.valueChanges, { initialValue: this.form.value });
  protected readonly outcome = computed(() => {
    const { amount, sourceId, targetId } = this.typed();
    if (!amount || sourceId === targetId) return '';
    return [this.describe(sourceId, -amount), this.describe(targetId, amount)].join(' ');
  });

  protected save(): void {
    const { amount, sourceId, targetId } = this.form.getRawValue();
    const potOf = (id: number | null): number | null => (id === FREE_MONEY ? null : id);
    const move = { amount: amount ?? 0, sourceId: potOf(sourceId), targetId: potOf(targetId) };
    this.submission.submit(() =>
      BudgetPageActions.moved({ month: this.request.budget.month, move, currency: this.currency }),
    );
  }

  private createForm({
    accountId,
    available,
  }: BudgetRow): FormGroup<Record<keyof BudgetMove, FormControl<number | null>>> {
    const canCover = this.free >= -available;
    const [sourceId, targetId] =
      available > 0 ? [accountId, null] : [canCover ? FREE_MONEY : null, accountId];
    return new FormGroup({
      amount: new FormControl(available < 0 ? -available : null, needed('Give the amount.')),
      sourceId: new FormControl(sourceId, needed('Choose where it comes from.')),
      targetId: new FormControl(targetId, needed('Choose where it goes.')),
    });
  }

  private format(amount: Money): string {
    return this.money.format(amount, 'standard', this.currency);
  }

  private describe(id: number | null | undefined, change: Money): string {
    const choice = this.choices.find(({ value }) => value === id);
    if (!choice) return '';
    const after = (this.available.get(choice.value) ?? 0) + change;
    if (id === FREE_MONEY) return `${this.format(after)} will be left to assign.`;
    return `${choice.label} will ${after < 0 ? `be ${this.format(-after)} overspent` : `have ${this.format(after)}`}.`;
  }
}
