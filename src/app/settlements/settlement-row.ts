import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  Injector,
  input,
  output,
  signal,
} from '@angular/core';
import type { Money } from '@contract/money';
import { Store } from '@ngrx/store';
import { ChevronDown, ChevronRight } from 'lucide';
import { Amount } from '../ui/amount';
import { confirmLazily } from '../ui/dialog/confirm-lazily';
import { CurrencyScope } from '../ui/format/currency-scope';
import { MoneyFormat } from '../ui/format/money-format';
import { MoneyPipe } from '../ui/format/money-pipe';
import { Icon } from '../ui/icon';
import { SingleClick } from '../ui/single-click';
import type { SettlementLine } from './state/settlement-lines';
import { SettlementActions } from './state/settlements-actions';
import { settlementsFeature } from './state/settlements-state';

/** One settlement: what to transfer, why, and the two ways to be done with it. */
@Component({
  selector: 'cash-settlement-row',
  imports: [Amount, CurrencyScope, Icon, MoneyPipe, SingleClick],
  templateUrl: './settlement-row.html',
  styleUrl: './settlement-row.scss',
  host: { role: 'group', '[attr.aria-label]': 'line().from + " to " + line().to' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SettlementRow {
  private readonly store = inject(Store);
  private readonly injector = inject(Injector);
  private readonly money = inject(MoneyFormat);

  readonly line = input.required<SettlementLine>();
  /** The row is about to go, so the focus needs another place. */
  readonly accepted = output();

  protected readonly isBusy = this.store.selectSignal(settlementsFeature.selectIsBusy);
  protected readonly isExplained = signal(false);
  protected readonly chevron = computed(() => (this.isExplained() ? ChevronDown : ChevronRight));

  protected leaveInPlace(): void {
    const { settlement, from, to, currency, isToCard } = this.line();
    if (settlement.amount === 0) {
      this.accept(0);
      return;
    }
    const consequence = isToCard
      ? `no pot covers that debt on ${to} any more`
      : `${to} has that much less free money`;
    confirmLazily(this.injector, {
      heading: 'Leave the money where it is?',
      text: `The ${this.money.format(settlement.amount, 'standard', currency)} that pots have set aside for this become free money in ${from}, and ${consequence}.`,
      action: 'Make it free money',
    }).subscribe((agreed) => agreed && this.accept(0));
  }

  protected accept(amount: Money): void {
    if (this.isBusy()) return;
    const { settlement } = this.line();
    this.store.dispatch(
      SettlementActions.accepted({
        settlement: { ...settlement, amount },
        settlementAmount: settlement.amount,
      }),
    );
    this.accepted.emit();
  }
}
