import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  output,
  viewChildren,
} from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import type { Money } from '@contract/money';
import { Plus, X } from 'lucide';
import { AmountField } from '../../ui/fields/amount-field';
import { Field } from '../../ui/fields/field';
import { CURRENCY } from '../../ui/format/locale';
import { MoneyFormat } from '../../ui/format/money-format';
import { Icon } from '../../ui/icon';
import { SingleClick } from '../../ui/single-click';
import { AccountField } from './account-field';
import type { LineGroup } from './draft-controls';
import { amountLeft, type EntryDraft, isBlank } from './entry-draft';
import { spread, sumGiven } from './spread';

/** The parts of a split, and what is left of its total. */
@Component({
  selector: 'cash-split-lines',
  imports: [AccountField, AmountField, Field, Icon, ReactiveFormsModule, SingleClick],
  templateUrl: './split-lines.html',
  styleUrl: './split-lines.scss',
  host: { class: 'compact-fields', role: 'group', 'aria-label': 'Parts' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SplitLines {
  private readonly currency = inject(CURRENCY);
  private readonly money = inject(MoneyFormat);

  readonly lines = input.required<readonly LineGroup[]>();
  readonly draft = input.required<EntryDraft>();
  readonly added = output();
  readonly removed = output<number>();

  private readonly accountFields = viewChildren(AccountField);
  private readonly amountFields = viewChildren(AmountField);

  protected readonly icons = { Plus, X };
  protected readonly left = computed(() => amountLeft(this.draft()));
  protected readonly status = computed(() => {
    const { amount, lines } = this.draft();
    const left = this.left();
    if (amount === null) return `${this.format(sumGiven(lines.map((line) => line.amount)))} in all`;
    if (left === 0) return 'Nothing left';
    return `${this.format(Math.abs(left))} ${left > 0 ? 'left' : 'too much'}`;
  });
  /** A single empty part takes the rest, and shows it. */
  protected readonly rest = computed(() => {
    const emptyCount = this.draft().lines.filter(({ amount }) => amount === null).length;
    return emptyCount === 1 && this.left() > 0 ? this.format(this.left()) : '';
  });

  /** Goes to the first thing that is missing, or else to the last part. */
  focus(): void {
    const { lines } = this.draft();
    const index = lines.findIndex(({ accountId, amount }) => accountId === null || amount === null);
    const isLastNew = lines.length > 2 && lines.slice(-1).every(isBlank);
    if (index < 0 || isLastNew) this.accountFields().at(-1)?.focus();
    else (lines[index]?.accountId ? this.amountFields() : this.accountFields())[index]?.focus();
  }

  protected spreadRest(): void {
    const { amount, lines } = this.draft();
    const amounts = spread(
      amount ?? 0,
      lines.map((line) => line.amount),
    );
    this.lines().forEach((line, index) => line.patchValue({ amount: amounts[index] }));
    // The button goes away with the rest.
    this.amountFields().at(-1)?.focus();
  }

  private format(amount: Money): string {
    return this.money.format(amount, 'standard', this.currency());
  }
}
