import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { Amount } from '../../ui/amount';
import { MoneyPipe } from '../../ui/format/money-pipe';
import type { ConnectedAccount } from './account-groups';

/** What the bank shows. If pots hold some of it, the rest follows in smaller type. */
@Component({
  selector: 'cash-connected-balance',
  imports: [Amount, MoneyPipe],
  template: `
    <cash-amount [value]="of().real.balance" [currency]="of().real.currency" />
    @if (ownLabel(); as label) {
      <span class="num muted"
        >{{ of().account.balance | money: 'standard' : of().real.currency }} {{ label }}</span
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

  protected readonly ownLabel = computed(() => {
    const { real, account } = this.of();
    if (real.balance === account.balance) return null;
    if (real.kind === 'bank') return 'free';
    // A wallet from which pots have paid has more free money than cash, until the pots are next assigned money.
    if (real.kind === 'cash') return account.balance < real.balance ? 'free' : null;
    return account.balance === 0 ? null : 'in no pot';
  });
}
