import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink, RouterLinkActive } from '@angular/router';
import { Store } from '@ngrx/store';
import { Plus, Search } from 'lucide';
import { selectBook } from '../../book/book-state';
import { Icon } from '../../ui/icon';
import { COMMAND_KEY } from '../../ui/keyboard';
import { FURTHER_PAGES, MAIN_PAGES, matchOptions, OVERVIEW, UPKEEP_PAGES } from '../pages';
import { ShellActions } from '../state/shell-actions';
import { PrivacyButton } from './privacy-button';
import { SidebarAccounts } from './sidebar-accounts';
import { Totals } from './totals';

@Component({
  selector: 'cash-sidebar',
  imports: [Icon, PrivacyButton, RouterLink, RouterLinkActive, SidebarAccounts, Totals],
  templateUrl: './sidebar.html',
  styleUrl: './sidebar.scss',
  host: { role: 'complementary', 'aria-label': 'Sidebar' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Sidebar {
  private readonly store = inject(Store);

  protected readonly icons = { Plus, Search };
  protected readonly commandKey = COMMAND_KEY;
  protected readonly pages = [OVERVIEW, ...MAIN_PAGES, ...FURTHER_PAGES];
  protected readonly upkeepPages = UPKEEP_PAGES;
  protected readonly matchOptions = matchOptions;
  protected readonly book = this.store.selectSignal(selectBook);

  protected addEntry(): void {
    this.store.dispatch(ShellActions.newEntryRequested());
  }

  protected openPalette(): void {
    this.store.dispatch(ShellActions.paletteOpened());
  }
}
