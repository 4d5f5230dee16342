import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { Book } from '@contract/book';
import { CircleCheck, TriangleAlert } from 'lucide';
import { Icon } from '../../ui/icon';
import { Totals, totalsAgree } from './totals';

/** On a phone the mark stands for the two totals, and opens them. */
@Component({
  selector: 'cash-totals-button',
  imports: [Icon, Totals],
  template: `
    <button
      type="button"
      class="button ghost icon"
      popovertarget="totals"
      [attr.aria-label]="agree() ? 'The totals agree' : 'The totals differ'"
    >
      <cash-icon
        [class]="agree() ? 'positive' : 'negative'"
        [icon]="agree() ? icons.CircleCheck : icons.TriangleAlert"
      />
    </button>
    <div id="totals" class="popover" popover><cash-totals [book]="book()" /></div>
  `,
  styles: `
    .popover {
      inset: 48px var(--space-2) auto auto;
      width: 300px;
      margin: 0;
      padding: var(--space-3);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TotalsButton {
  readonly book = input.required<Book>();

  protected readonly icons = { CircleCheck, TriangleAlert };
  protected readonly agree = computed(() => totalsAgree(this.book()));
}
