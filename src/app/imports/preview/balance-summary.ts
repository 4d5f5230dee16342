import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import type { StatementPreview } from '@contract/imports';
import { plural } from '@contract/text';
import { Amount } from '../../ui/amount';
import { DayPipe } from '../../ui/format/day-pipe';
import { MoneyPipe } from '../../ui/format/money-pipe';

/** The account's balance after the import, beside the balance that the bank states. */
@Component({
  selector: 'cash-balance-summary',
  imports: [Amount, DayPipe, MoneyPipe],
  templateUrl: './balance-summary.html',
  styles: `
    :host {
      display: flex;
      flex-direction: column;
      gap: var(--space-2);
      padding: 0 var(--space-4) var(--space-3);
    }
    .cluster {
      align-items: start;
      column-gap: var(--space-6);
    }
    .check {
      min-height: 0;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BalanceSummary {
  readonly preview = input.required<StatementPreview>();
  readonly setOpening = input.required<boolean>();
  readonly setOpeningChange = output<boolean>();

  protected readonly plural = plural;
  /** How much more the book has than the bank, leaving aside what the bank has not shown yet. */
  protected readonly surplus = computed(() => {
    const { bookBalance = 0, waiting = 0, bankBalance = 0 } = this.preview().comparison ?? {};
    return bookBalance === bankBalance ? 0 : bookBalance - waiting - bankBalance;
  });
}
