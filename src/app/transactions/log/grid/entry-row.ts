import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { amountCurrency, currencyOfLog } from '@contract/currencies';
import type { LogRow } from '@contract/log';
import { ChevronRight, Paperclip } from 'lucide';
import { netAmount } from '../../../book/accounts/money-moves';
import { DayFormat } from '../../../ui/format/day-format';
import { MoneyFormat } from '../../../ui/format/money-format';
import { Icon } from '../../../ui/icon';
import { BookWords, describeTotal } from '../../entries/book-words';
import { describeRoute, isLoanPayment, outlineEntry } from '../../entries/entry-outline';
import { type LogQuery, STATE_LABELS } from '../../entries/log-filter';
import { markedMovement } from './row-movement';

export type RowGesture = 'select' | 'extend' | 'fold' | 'mark';

/** One row of the log. It is reused for other entries while scrolling, so it is all text and few views. */
@Component({
  selector: 'cash-entry-row',
  imports: [Icon],
  templateUrl: './entry-row.html',
  styleUrl: './entry-row.scss',
  host: {
    role: 'row',
    '[attr.aria-selected]': 'selected()',
    '[attr.aria-busy]': '!row()',
    '[class.move]': 'view()?.isMove',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EntryRow {
  private readonly words = inject(BookWords);
  private readonly money = inject(MoneyFormat);
  private readonly days = inject(DayFormat);

  /** Undefined while its page is on the way. */
  readonly row = input.required<LogRow | undefined>();
  readonly filter = input.required<LogQuery>();
  readonly selected = input(false);
  readonly inDoubt = input(false);
  readonly unfolded = input(false);
  readonly gesture = output<RowGesture>();

  protected readonly foldIcon = ChevronRight;
  protected readonly receiptIcon = Paperclip;
  protected readonly view = computed(() => {
    const [row, filter] = [this.row(), this.filter()];
    if (!row) return null;
    const outline = outlineEntry(row, this.words);
    // A transfer adds nothing to the whole book, so there the row shows how much moved.
    const isWholeBook = filter.accountId === undefined && filter.realAccountId === undefined;
    // Nor does the bank see a move between its free money and a pot.
    const isMove = filter.withMoves === true && row.matchedAmount === 0;
    const isNeutral = (outline.isTransfer && isWholeBook) || isMove;
    const state = markedMovement(row, filter, this.words.known())?.state;
    // The pots' share of a bank transfer is no part of the account's own balance, nor is interest part of a loan's.
    const whole = Math.abs(outline.amount);
    const isPartial =
      (row.bankTransfer !== null || isLoanPayment(row, this.words)) &&
      !isNeutral &&
      Math.abs(row.matchedAmount) !== whole;
    const currency = currencyOfLog(this.words.known(), filter);
    const shown =
      isNeutral || (isWholeBook && outline.currency !== currency)
        ? outline
        : { amount: row.matchedAmount, currency };
    const otherSide = [outline, outline.converted].find((side) => side && side.currency !== shown.currency);
    const payment = [
      filter.realAccountId === undefined && outline.payment,
      otherSide && this.words.money(Math.abs(otherSide.amount), otherSide.currency),
    ];
    return {
      ...outline,
      subtitle: isPartial ? `${this.words.money(whole, outline.currency)} in all` : outline.subtitle,
      date: this.days.format(row.date, 'short'),
      amount: this.money.format(shown.amount, isNeutral ? 'standard' : 'signed', shown.currency),
      payment: payment.filter(Boolean).join(' · '),
      isNeutral,
      isMove,
      isIncoming: !isNeutral && shown.amount > 0,
      balance: row.balance === null ? '' : this.words.money(row.balance, currency),
      freeBalance: row.freeBalance === undefined ? '' : this.words.money(row.freeBalance, currency),
      isBelowZero: (row.balance ?? 0) < 0,
      state,
      stateLabel: state && STATE_LABELS[state],
    };
  });
  protected readonly parts = computed(() =>
    (this.row()?.transactions ?? []).map((part) => ({
      note: part.description,
      route: describeRoute(part, this.words),
      amount:
        netAmount(part) === 0
          ? describeTotal([part], this.words)
          : this.money.format(netAmount(part), 'signed', amountCurrency(this.words.known(), part)),
    })),
  );

  protected emit(event: Event, gesture: RowGesture): void {
    event.stopPropagation();
    this.gesture.emit(gesture);
  }
}
