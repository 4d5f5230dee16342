import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { Money } from '@contract/money';
import { MoneyFormat } from './format/money-format';

@Component({
  selector: 'cash-amount',
  template: '{{ text() }}',
  host: {
    class: 'num',
    '[class.negative]': 'tone() === "balance" && value() < 0',
    '[class.positive]': 'tone() === "flow" && value() > 0',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Amount {
  private readonly money = inject(MoneyFormat);

  readonly value = input.required<Money>();
  /** A balance below zero is red. A flow is signed, and green when it comes in. */
  readonly tone = input<'balance' | 'flow' | 'plain'>('balance');

  protected readonly text = computed(() =>
    this.money.format(this.value(), this.tone() === 'flow' ? 'signed' : 'standard'),
  );
}
