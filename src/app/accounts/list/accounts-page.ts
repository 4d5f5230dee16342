import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  inject,
  input,
  untracked,
} from '@angular/core';
import { Router } from '@angular/router';
import { Store } from '@ngrx/store';
import { Landmark, Plus } from 'lucide';
import { selectConnectedAccounts } from '../../book/accounts/account-groups';
import { selectAccounts, selectPots } from '../../book/book-state';
import { EmptyState } from '../../ui/empty-state';
import { Icon } from '../../ui/icon';
import { AccountDialogs } from '../dialogs/account-dialogs';
import { ConnectedList } from './connected-list';
import { HoldingsGrid } from './holdings-grid';
import { IdleAccounts } from './idle-accounts';
import { PotList } from './pot-list';

@Component({
  selector: 'cash-accounts-page',
  imports: [ConnectedList, EmptyState, HoldingsGrid, Icon, IdleAccounts, PotList],
  templateUrl: './accounts-page.html',
  styleUrl: './accounts-page.scss',
  host: { class: 'page' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AccountsPage {
  private readonly store = inject(Store);
  private readonly router = inject(Router);

  /** From the URL, `account` or `pot`: how other pages lead to those forms. */
  readonly add = input<string>();

  protected readonly icons = { Landmark, Plus };
  protected readonly dialogs = inject(AccountDialogs);
  protected readonly accounts = this.store.selectSignal(selectAccounts);
  protected readonly connected = this.store.selectSignal(selectConnectedAccounts);
  protected readonly pots = this.store.selectSignal(selectPots);

  constructor() {
    afterRenderEffect(() => {
      const wanted = this.add();
      if (wanted) untracked(() => void this.openForm(wanted));
    });
  }

  private async openForm(wanted: string): Promise<void> {
    // Otherwise Back or a reload would open the form again.
    await this.router.navigate(['/accounts'], { replaceUrl: true });
    if (wanted === 'pot') this.dialogs.openPot();
    else this.dialogs.openRealAccount();
  }
}
