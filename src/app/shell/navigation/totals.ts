import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { Book } from '@contract/book';
import { Store } from '@ngrx/store';
import { CircleCheck, TriangleAlert } from 'lucide';
import { selectAccounts } from '../../book/book-state';
import { Amount } from '../../ui/amount';
import { Icon } from '../../ui/icon';

export function totalsAgree({ totals }: Book): boolean {
  return totals.every(({ real, virtual }) => real === virtual);
}

@Component({
  selector: 'cash-totals',
  imports: [Amount, Icon],
  template: `
    <dl title="What all real accounts hold together">
      <dt>Real total</dt>
      @for (total of book().totals; track total.currency) {
        <dd><cash-amount [value]="total.real" [currency]="total.currency" /></dd>
      }
    </dl>
    <span
      role="img"
      [class]="agree() ? 'positive' : 'negative'"
      [title]="agreement()"
      [attr.aria-label]="agreement()"
    >
      <cash-icon [icon]="agree() ? icons.CircleCheck : icons.TriangleAlert" />
    </span>
    <dl title="What all accounts and pots hold together">
      <dt>Virtual total</dt>
      @for (total of book().totals; track total.currency) {
        <dd><cash-amount [value]="total.virtual" [currency]="total.currency" /></dd>
      }
    </dl>
  `,
  styles: `
    :host {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      justify-content: space-between;
      gap: 0 var(--space-2);
      line-height: 1.3;
    }
    dl:last-child {
      margin-left: auto;
      text-align: right;
    }
    dl {
      flex: 1;
    }
    dt {
      color: var(--text-muted);
      font-size: 0.71875rem;
      white-space: nowrap;
    }
    dd {
      font-weight: 600;
    }
  `,
  host: {
    role: 'group',
    'aria-label': 'Totals',
    '[style.visibility]': 'accounts().length > 0 ? null : "hidden"',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Totals {
  readonly book = input.required<Book>();

  protected readonly icons = { CircleCheck, TriangleAlert };
  /** Before the first account there is nothing to add up, and no currency has been chosen. */
  protected readonly accounts = inject(Store).selectSignal(selectAccounts);
  protected readonly agree = computed(() => totalsAgree(this.book()));
  protected readonly agreement = computed(() =>
    this.agree() ? 'The totals agree' : 'The totals differ. Run “cash verify” to find the cause.',
  );
}
