import { CdkMenu, CdkMenuItem, CdkMenuTrigger } from '@angular/cdk/menu';
import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  output,
} from '@angular/core';
import { RouterLink } from '@angular/router';
import type { Account } from '@contract/accounts';
import { Store } from '@ngrx/store';
import {
  Archive,
  ArchiveRestore,
  ArrowDown,
  ArrowDownToLine,
  ArrowUp,
  ArrowUpFromLine,
  CheckCheck,
  Ellipsis,
  FileUp,
  Link,
  ListChecks,
  Pencil,
  Trash2,
  Unlink,
} from 'lucide';
import { selectFundingAccounts } from '../book/account-groups';
import { EntryEditorActions } from '../book/book-actions';
import { selectRealAccountsById } from '../book/book-state';
import { putInto, takeFrom } from '../book/money-moves';
import { Icon } from '../ui/icon';
import { MENU_POSITIONS } from '../ui/menu-positions';
import { AccountDialogs } from './dialogs/account-dialogs';
import { AccountListActions } from './state/accounts-actions';
import { selectUnconnectedRealAccounts } from './state/accounts-selectors';

/** All that can be done to one account. */
@Component({
  selector: 'cash-account-menu',
  imports: [CdkMenu, CdkMenuItem, CdkMenuTrigger, Icon, RouterLink],
  templateUrl: './account-menu.html',
  styles: ':host { display: flex; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AccountMenu {
  private readonly store = inject(Store);
  private readonly realAccounts = this.store.selectSignal(selectRealAccountsById);
  private readonly fundingAccounts = this.store.selectSignal(selectFundingAccounts);

  readonly account = input.required<Account>();
  /** In a list, it offers what dragging does. */
  readonly movable = input(false, { transform: booleanAttribute });
  readonly stepped = output<1 | -1>();

  protected readonly icons = {
    Archive,
    ArchiveRestore,
    ArrowDown,
    ArrowDownToLine,
    ArrowUp,
    ArrowUpFromLine,
    CheckCheck,
    Ellipsis,
    FileUp,
    Link,
    ListChecks,
    Pencil,
    Trash2,
    Unlink,
  };
  protected readonly positions = MENU_POSITIONS;
  protected readonly dialogs = inject(AccountDialogs);
  protected readonly unconnected = this.store.selectSignal(selectUnconnectedRealAccounts);
  protected readonly real = computed(() => {
    const { realAccountId } = this.account();
    return realAccountId === null ? undefined : this.realAccounts().get(realAccountId);
  });

  putIn(): void {
    this.store.dispatch(
      EntryEditorActions.opened({ prefill: putInto(this.account(), this.fundingAccounts()) }),
    );
  }

  takeOut(): void {
    this.store.dispatch(EntryEditorActions.opened({ prefill: takeFrom(this.account()) }));
  }

  reopen(): void {
    this.store.dispatch(AccountListActions.reopened({ account: this.account() }));
  }
}
