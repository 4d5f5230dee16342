import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink, RouterLinkActive } from '@angular/router';
import { Store } from '@ngrx/store';
import { ChevronDown, Plus } from 'lucide';
import { selectConnectedAccounts, selectPotGroups } from '../../book/accounts/account-groups';
import { ACCOUNT_KINDS } from '../../book/accounts/account-kinds';
import { ConnectedBalance } from '../../book/accounts/connected-balance';
import { PotBalance } from '../../book/accounts/pot-balance';
import { selectBook } from '../../book/book-state';
import { Icon } from '../../ui/icon';
import { Sums } from '../../ui/sums';

const FOLDED_KEY = 'cash.foldedGroups';

@Component({
  selector: 'cash-sidebar-accounts',
  imports: [ConnectedBalance, Icon, PotBalance, RouterLink, RouterLinkActive, Sums],
  templateUrl: './sidebar-accounts.html',
  styleUrl: './sidebar-accounts.scss',
  host: { role: 'navigation', 'aria-label': 'Accounts and pots' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SidebarAccounts {
  private readonly store = inject(Store);

  protected readonly icons = { ChevronDown, Plus };
  protected readonly kinds = ACCOUNT_KINDS;
  protected readonly book = this.store.selectSignal(selectBook);
  protected readonly connected = this.store.selectSignal(selectConnectedAccounts);
  protected readonly groups = this.store.selectSignal(selectPotGroups);
  /** It belongs to the device, not to the book. */
  protected readonly folded = new Set(localStorage.getItem(FOLDED_KEY)?.split('\n'));

  protected remember(group: string, isOpen: boolean): void {
    if (isOpen) this.folded.delete(group);
    else this.folded.add(group);
    localStorage.setItem(FOLDED_KEY, [...this.folded].join('\n'));
  }
}
