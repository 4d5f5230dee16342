import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { Account, RealAccount } from '@contract/accounts';
import { Store } from '@ngrx/store';
import { ACCOUNT_KINDS } from '../../book/accounts/account-kinds';
import { selectAccountsById, selectRealAccountsById } from '../../book/book-state';
import { Amount } from '../../ui/amount';
import { HoldingList } from '../holding-list';
import { placesOf, potsIn } from '../state/holding-lines';

/** For a pot, where its money lies. For a connected account, whose money lies in its real account. */
@Component({
  selector: 'cash-whereabouts',
  imports: [Amount, HoldingList, RouterLink],
  template: `
    <h2>
      {{ heading() }}
      @if (real(); as real) {
        <cash-amount [value]="real.balance" />
      }
    </h2>
    @if (lines().length > 0) {
      <cash-holding-list [label]="heading()" [lines]="lines()" />
    } @else {
      <p class="muted">{{ real() ? 'No pot has money here.' : 'This pot holds nothing.' }}</p>
    }
    @if (needsTransfer()) {
      <p class="muted small">
        It paid from a place where it held too little.
        <a routerLink="/settlements">Settle up at the bank</a> to put that right.
      </p>
    }
  `,
  styles: `
    :host {
      display: flex;
      flex-direction: column;
      min-width: 0;
      padding-block: var(--space-3) var(--space-2);
    }
    h2 {
      display: flex;
      justify-content: space-between;
      font-size: inherit;
    }
    h2,
    p {
      padding: 0 var(--space-4) var(--space-1);
    }
    cash-holding-list {
      max-height: 194px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Whereabouts {
  private readonly store = inject(Store);
  private readonly accounts = this.store.selectSignal(selectAccountsById);
  private readonly realAccounts = this.store.selectSignal(selectRealAccountsById);

  readonly account = input.required<Account>();
  readonly real = input<RealAccount>();

  protected readonly heading = computed(() => {
    const kind = this.real()?.kind;
    if (!kind) return 'Where its money lies';
    return kind === 'cash' || kind === 'asset' ? 'In all' : 'The bank shows';
  });
  protected readonly lines = computed(() => {
    const real = this.real();
    if (!real) return placesOf(this.account(), this.realAccounts());
    const pots = potsIn(real, this.accounts());
    return pots.length > 0
      ? [{ name: ACCOUNT_KINDS[real.kind].ownMoney, amount: this.account().balance }, ...pots]
      : [];
  });
  protected readonly needsTransfer = computed(() => {
    const holdings = this.account().holdings.filter(
      ({ realAccountId }) => this.realAccounts().get(realAccountId)?.kind !== 'cash',
    );
    return holdings.some(({ amount }) => amount < 0) && holdings.some(({ amount }) => amount > 0);
  });
}
