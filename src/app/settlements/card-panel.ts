import { ChangeDetectionStrategy, Component, computed, DestroyRef, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Store } from '@ngrx/store';
import { selectFundingAccounts } from '../book/accounts/account-groups';
import { payInto } from '../book/accounts/money-moves';
import { EntryEditorActions } from '../book/book-actions';
import { selectRealAccountsById } from '../book/book-state';
import { Amount } from '../ui/amount';
import { DayPipe } from '../ui/format/day-pipe';
import { MoneyPipe } from '../ui/format/money-pipe';
import { LoadError } from '../ui/load-error';
import { SettlementRow } from './settlement-row';
import { CardPanelActions } from './state/settlements-actions';
import { selectCardSummary } from './state/settlements-selectors';
import { settlementsFeature } from './state/settlements-state';

/** What a card owes, how much of it pots cover, and from which account to pay. */
@Component({
  selector: 'cash-card-panel',
  imports: [Amount, DayPipe, LoadError, MoneyPipe, RouterLink, SettlementRow],
  templateUrl: './card-panel.html',
  host: { '[class.compact]': 'isCompact()' },
  styleUrl: './card-panel.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CardPanel {
  private readonly store = inject(Store);
  private readonly realAccounts = this.store.selectSignal(selectRealAccountsById);
  private readonly nextBill = this.store.selectSignal(settlementsFeature.selectBill);
  private readonly fundingAccounts = this.store.selectSignal(selectFundingAccounts);

  /** The id of the real account. */
  readonly cardId = input.required<number>();
  /** Only the figures, in one line. */
  readonly isCompact = input(false);

  protected readonly cover = this.store.selectSignal(settlementsFeature.selectCover);
  /** Without a due day, the day of the next payment is only a guess. */
  protected readonly bill = computed(() =>
    this.realAccounts().get(this.cardId())?.dueDay ? this.nextBill() : null,
  );
  protected readonly summary = this.store.selectSignal(selectCardSummary);

  constructor() {
    this.store.dispatch(() => CardPanelActions.shown({ cardId: this.cardId() }));
    inject(DestroyRef).onDestroy(() => this.store.dispatch(CardPanelActions.hidden()));
  }

  protected payAnyAmount(): void {
    const card = this.realAccounts().get(this.cardId());
    if (!card) return;
    const amount = [this.bill()?.amount, this.summary()?.owed].find((due = 0) => due > 0) ?? 0;
    const usualId = this.summary()?.settlements[0]?.fromRealAccountId;
    const payers = this.fundingAccounts().toSorted(
      (a, b) => Number(b.realAccountId === usualId) - Number(a.realAccountId === usualId),
    );
    this.store.dispatch(EntryEditorActions.opened({ prefill: payInto(card, amount, payers) }));
  }

  protected retry(): void {
    this.store.dispatch(CardPanelActions.retried());
  }
}
