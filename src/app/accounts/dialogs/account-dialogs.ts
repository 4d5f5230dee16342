import { inject, Injectable } from '@angular/core';
import type { Account, RealAccount } from '@contract/accounts';
import { type Action, Store } from '@ngrx/store';
import { filter } from 'rxjs';
import type { PotGroup } from '../../book/accounts/account-groups';
import type { Confirmation } from '../../ui/dialog/confirm-dialog';
import { Dialogs } from '../../ui/dialog/dialogs';
import { AccountListActions } from '../state/accounts-actions';
import { ClosingDialog } from './closing-dialog';
import { ConnectDialog, type ConnectRequest } from './connect-dialog';
import { GroupDialog } from './group-dialog';
import { PotDialog, type PotRequest } from './pot-dialog';
import { RealAccountDialog } from './real-account-dialog';
import { ValuationDialog, type ValuationRequest } from './valuation-dialog';

@Injectable({ providedIn: 'root' })
export class AccountDialogs {
  private readonly dialogs = inject(Dialogs);
  private readonly store = inject(Store);

  openRealAccount(existing: RealAccount | null = null): void {
    this.dialogs.open(RealAccountDialog, { data: existing });
  }

  openPot(request: PotRequest = {}): void {
    this.dialogs.open(PotDialog, { data: request, size: 'small' });
  }

  renameGroup(group: PotGroup): void {
    this.dialogs.open(GroupDialog, { data: group, size: 'small' });
  }

  connect(request: ConnectRequest): void {
    this.dialogs.open(ConnectDialog, { data: request, size: 'small' });
  }

  revalue(request: ValuationRequest): void {
    this.dialogs.open(ValuationDialog, { data: request, size: 'small' });
  }

  close(account: Account): void {
    this.dialogs.open(ClosingDialog, { data: account, autoFocus: 'dialog' });
  }

  disconnect(account: Account): void {
    this.ifConfirmed(AccountListActions.disconnected({ account }), {
      heading: `Disconnect ${account.name}?`,
      text: 'It becomes a pot, and keeps its money. Its real account stays, but takes no imports or transfers until you connect a pot to it.',
      action: 'Disconnect',
    });
  }

  delete(account: Account): void {
    this.ifDeletionConfirmed(account.name, AccountListActions.deleted({ account }));
  }

  deleteRealAccount(real: RealAccount): void {
    this.ifDeletionConfirmed(real.name, AccountListActions.realAccountDeleted({ real }));
  }

  private ifDeletionConfirmed(name: string, action: Action): void {
    this.ifConfirmed(action, {
      heading: `Delete ${name}?`,
      text: 'This works only if it has no transactions but its opening balance. Otherwise, choose “Close and archive”.',
      action: 'Delete',
      danger: true,
    });
  }

  private ifConfirmed(action: Action, question: Confirmation): void {
    this.dialogs
      .confirm(question)
      .pipe(filter(Boolean))
      .subscribe(() => this.store.dispatch(action));
  }
}
