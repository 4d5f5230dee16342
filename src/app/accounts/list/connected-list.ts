import { CdkDrag, CdkDragHandle, CdkDropList } from '@angular/cdk/drag-drop';
import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { Account } from '@contract/accounts';
import { Store } from '@ngrx/store';
import { sumBalances } from '../../book/accounts/account-groups';
import { ACCOUNT_KINDS } from '../../book/accounts/account-kinds';
import { ConnectedBalance } from '../../book/accounts/connected-balance';
import { Icon } from '../../ui/icon';
import { Sums } from '../../ui/sums';
import { AccountMenu } from '../account-menu';
import { AccountListActions } from '../state/accounts-actions';
import { selectArrangedConnected } from '../state/accounts-selectors';
import { placeAccount } from '../state/arrangement';
import { Grip } from './grip';

@Component({
  selector: 'cash-connected-list',
  imports: [AccountMenu, CdkDrag, CdkDragHandle, CdkDropList, ConnectedBalance, Grip, Icon, RouterLink, Sums],
  template: `
    <div class="card-header">
      <h2 id="connected-heading">Banks and cards</h2>
      <cash-sums class="total num" [sums]="total()" />
    </div>
    <ul class="list" cdkDropList cdkDropListLockAxis="y">
      @for (item of connected(); track item.account.id) {
        <li class="list-row" cdkDrag (cdkDragDropped)="place(item.account, $event.currentIndex)">
          <cash-grip
            cdkDragHandle
            [account]="item.account"
            (stepped)="place(item.account, $index + $event)"
          />
          <cash-icon
            class="emblem desktop-only"
            [icon]="kinds[item.real.kind].icon"
            [title]="kinds[item.real.kind].label"
          />
          <a class="row-link truncate" [routerLink]="['/accounts', item.account.id]">{{
            item.account.name
          }}</a>
          <cash-connected-balance [of]="item" />
          <cash-account-menu
            movable
            [account]="item.account"
            (stepped)="place(item.account, $index + $event)"
          />
        </li>
      }
    </ul>
  `,
  styleUrl: './rows.scss',
  host: { class: 'card flush', role: 'region', 'aria-labelledby': 'connected-heading' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ConnectedList {
  private readonly store = inject(Store);

  protected readonly kinds = ACCOUNT_KINDS;
  protected readonly connected = this.store.selectSignal(selectArrangedConnected);
  private readonly accounts = computed(() => this.connected().map(({ account }) => account));
  protected readonly total = computed(() => sumBalances(this.connected().map(({ real }) => real)));

  protected place(account: Account, index: number): void {
    const displaced = this.accounts()[index];
    if (!displaced || displaced === account) return;
    const order = placeAccount(this.accounts(), account, index);
    this.store.dispatch(
      AccountListActions.arranged({ order, message: `Moved ${account.name} to place ${index + 1}` }),
    );
  }
}
