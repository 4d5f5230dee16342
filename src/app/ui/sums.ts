import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { Amount as Sum } from '@contract/message';
import { Amount } from './amount';

/** A total, with a line for each currency in it. */
@Component({
  selector: 'cash-sums',
  imports: [Amount],
  template: `
    @for (sum of shown(); track sum.currency) {
      <cash-amount [tone]="tone()" [value]="sum.amount" [currency]="sum.currency" />
    } @empty {
      <cash-amount [value]="0" />
    }
  `,
  styles: ':host { display: inline-grid; line-height: 1.25; } cash-amount { text-align: inherit; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Sums {
  readonly sums = input.required<readonly Sum[]>();
  readonly tone = input<'balance' | 'plain'>('balance');

  protected readonly shown = computed(() => {
    const used = this.sums().filter(({ amount }) => amount !== 0);
    return used.length > 0 ? used : this.sums().slice(0, 1);
  });
}
