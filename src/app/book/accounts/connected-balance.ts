import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { Amount } from '../../ui/amount';
import { MoneyPipe } from '../../ui/format/money-pipe';
import type { ConnectedAccount } from './account-groups';

/** A connected account's balance. If its real account's balance differs, that follows in smaller type. */
@Component({
  selector: 'cash-connected-balance',
  imports: [Amount, MoneyPipe],
  template: `
    @let real = of().real;
    <cash-amount [value]="of().account.balance" />
    @if (real.balance !== of().account.balance) {
      <span class="num muted"
        >{{ real.kind === 'cash' || real.kind === 'asset' ? 'in all' : 'bank' }}
        {{ real.balance | money }}</span
      >
    }
  `,
  styles: `
    :host {
      display: grid;
      flex: none;
      line-height: 1.25;
    }
    span {
      font-size: calc(var(--text-small) - 1px);
      font-weight: 400;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ConnectedBalance {
  readonly of = input.required<ConnectedAccount>();
}
