import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { Money } from '@contract/money';
import { CURRENCY } from './format/locale';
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
  private readonly surrounding = inject(CURRENCY);

  readonly value = input.required<Money>();
  /** By default, the currency around it. */
  readonly currency = input<string>();
  /** A balance below zero is red. A flow is signed, and green when it comes in. */
  readonly tone = input<'balance' | 'flow' | 'plain'>('balance');

  protected readonly text = computed(() =>
    this.money.format(
      this.value(),
      this.tone() === 'flow' ? 'signed' : 'standard',
      this.currency() ?? this.surrounding(),
    ),
  );
}
