import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import type { LogRow } from '@contract/log';
import { ChevronRight } from 'lucide';
import { DayFormat } from '../../../ui/format/day-format';
import { MoneyFormat } from '../../../ui/format/money-format';
import { Icon } from '../../../ui/icon';
import { BookWords } from '../../entries/book-words';
import { describeRoute, isLoanPayment, netAmount, outlineEntry } from '../../entries/entry-outline';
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
    return {
      ...outline,
      subtitle: isPartial ? `${this.money.format(whole)} in all` : outline.subtitle,
      date: this.days.format(row.date, 'short'),
      amount: isNeutral ? this.money.format(outline.amount) : this.money.format(row.matchedAmount, 'signed'),
      payment: filter.realAccountId === undefined ? outline.payment : '',
      isNeutral,
      isMove,
      isIncoming: row.matchedAmount > 0,
      balance: row.balance === null ? '' : this.money.format(row.balance),
      freeBalance: row.freeBalance === undefined ? '' : this.money.format(row.freeBalance),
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
        netAmount(part) === 0 ? this.money.format(part.amount) : this.money.format(netAmount(part), 'signed'),
    })),
  );

  protected emit(event: Event, gesture: RowGesture): void {
    event.stopPropagation();
    this.gesture.emit(gesture);
  }
}
