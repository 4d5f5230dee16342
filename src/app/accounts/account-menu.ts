import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  output,
} from '@angular/core';
import type { Account, RealAccount } from '@contract/accounts';
import { Store } from '@ngrx/store';
import {
  Archive,
  ArchiveRestore,
  ArrowDown,
  ArrowDownToLine,
  ArrowUp,
  ArrowUpFromLine,
  CheckCheck,
  FileUp,
  Link,
  ListChecks,
  Pencil,
  Trash2,
  TrendingUp,
  Unlink,
} from 'lucide';
import { selectFundingAccounts } from '../book/accounts/account-groups';
import { putInto, takeFrom } from '../book/accounts/money-moves';
import { EntryEditorActions } from '../book/book-actions';
import { selectRealAccountsById } from '../book/book-state';
import { ActionsMenu, type MenuItem } from '../ui/actions-menu';
import { AccountDialogs } from './dialogs/account-dialogs';
import { AccountListActions } from './state/accounts-actions';
import { selectUnconnectedRealAccounts } from './state/accounts-selectors';

/** The items in which a pot and a connected account differ. */
interface OwnItems {
  readonly daily: MenuItem[];
  readonly rename: MenuItem;
  readonly connection: MenuItem[];
}

/** All that can be done to one account. */
@Component({
  selector: 'cash-account-menu',
  imports: [ActionsMenu],
  template: '<cash-actions-menu [subject]="account().name" [sections]="sections()" />',
  styles: ':host { display: flex; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AccountMenu {
  private readonly store = inject(Store);
  private readonly realAccounts = this.store.selectSignal(selectRealAccountsById);
  private readonly fundingAccounts = this.store.selectSignal(selectFundingAccounts);
  private readonly unconnected = this.store.selectSignal(selectUnconnectedRealAccounts);
  private readonly dialogs = inject(AccountDialogs);

  readonly account = input.required<Account>();
  /** In a list, it offers what dragging does. */
  readonly movable = input(false, { transform: booleanAttribute });
  readonly stepped = output<1 | -1>();

  protected readonly sections = computed((): MenuItem[][] => {
    const account = this.account();
    const deletion = {
      label: 'Delete',
      icon: Trash2,
      isDanger: true,
      run: () => this.dialogs.delete(account),
    };
    if (account.archived)
      return [[{ label: 'Reopen', icon: ArchiveRestore, run: () => this.reopen() }, deletion]];

    const real = account.realAccountId === null ? undefined : this.realAccounts().get(account.realAccountId);
    const { daily, rename, connection } = real ? this.connectedItems(account, real) : this.potItems(account);
    const steps = [
      { label: 'Move up', icon: ArrowUp, run: () => this.stepped.emit(-1) },
      { label: 'Move down', icon: ArrowDown, run: () => this.stepped.emit(1) },
    ];
    const closing = { label: 'Close and archive', icon: Archive, run: () => this.dialogs.close(account) };
    return [daily, [rename, ...(this.movable() ? steps : [])], [...connection, closing, deletion]];
  });

  putIn(): void {
    this.store.dispatch(
      EntryEditorActions.opened({ prefill: putInto(this.account(), this.fundingAccounts()) }),
    );
  }

  takeOut(): void {
    this.store.dispatch(EntryEditorActions.opened({ prefill: takeFrom(this.account()) }));
  }

  revalue(real: RealAccount): void {
    this.dialogs.revalue({ asset: this.account(), real });
  }

  reopen(): void {
    this.store.dispatch(AccountListActions.reopened({ account: this.account() }));
  }

  private connectedItems(account: Account, real: RealAccount): OwnItems {
    return {
      daily: [
        ...(real.kind === 'asset'
          ? [{ label: 'Give a new value', icon: TrendingUp, run: () => this.revalue(real) }]
          : []),
        {
          label: 'Import a statement',
          icon: FileUp,
          path: '/imports',
          queryParams: { realAccountId: real.id },
        },
        { label: 'Review imported rows', icon: ListChecks, path: '/imports/review' },
        { label: 'Reconcile', icon: CheckCheck, path: `/reconciliation/${real.id}` },
      ],
      rename: {
        label: real.kind === 'card' ? 'Rename, or change kind or terms' : 'Rename or change kind',
        icon: Pencil,
        run: () => this.dialogs.openRealAccount(real),
      },
      connection: [{ label: 'Disconnect', icon: Unlink, run: () => this.dialogs.disconnect(account) }],
    };
  }

  private potItems(pot: Account): OwnItems {
    return {
      daily: [
        { label: 'Put money in', icon: ArrowDownToLine, run: () => this.putIn() },
        { label: 'Take money out', icon: ArrowUpFromLine, run: () => this.takeOut() },
      ],
      rename: { label: 'Rename or change group', icon: Pencil, run: () => this.dialogs.openPot({ pot }) },
      connection:
        this.unconnected().length > 0
          ? [{ label: 'Connect to a real account', icon: Link, run: () => this.dialogs.connect({ pot }) }]
          : [],
    };
  }
}
