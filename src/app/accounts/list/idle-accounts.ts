import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Store } from '@ngrx/store';
import { Trash2 } from 'lucide';
import { Amount } from '../../ui/amount';
import { Icon } from '../../ui/icon';
import { AccountMenu } from '../account-menu';
import { AccountDialogs } from '../dialogs/account-dialogs';
import { selectArchivedAccounts, selectUnconnectedRealAccounts } from '../state/accounts-selectors';

/** What is out of use: real accounts with no account connected, and the archive. */
@Component({
  selector: 'cash-idle-accounts',
  imports: [AccountMenu, Amount, Icon, RouterLink],
  template: `
    @if (unconnected().length > 0) {
      <section class="card flush" aria-labelledby="unconnected-heading">
        <div class="card-header">
          <h2 id="unconnected-heading">Not connected</h2>
          <p class="muted small">These real accounts take no imports or transfers.</p>
        </div>
        @for (real of unconnected(); track real.id) {
          <div class="list-row">
            <span class="truncate spacer">{{ real.name }}</span>
            <cash-amount [value]="real.balance" [currency]="real.currency" />
            <button
              type="button"
              class="button small"
              [attr.aria-label]="'Connect ' + real.name"
              (click)="dialogs.connect({ real })"
            >
              Connect
            </button>
            <button
              type="button"
              class="button ghost icon"
              [attr.aria-label]="'Delete ' + real.name"
              (click)="dialogs.deleteRealAccount(real)"
            >
              <cash-icon [icon]="deleteIcon" />
            </button>
          </div>
        }
      </section>
    }
    @if (archived().length > 0) {
      <details class="card flush">
        <summary>
          Archive <span class="badge">{{ archived().length }}</span>
        </summary>
        @for (account of archived(); track account.id) {
          <div class="list-row">
            <a class="row-link truncate spacer" [routerLink]="['/accounts', account.id]">{{
              account.name
            }}</a>
            <cash-account-menu [account]="account" />
          </div>
        }
      </details>
    }
  `,
  styles: `
    :host {
      display: contents;
    }
    summary {
      padding: var(--space-3) var(--space-4);
      border-radius: inherit;
      font-weight: 600;
      outline-offset: -2px;
    }
    .list-row {
      padding-right: var(--space-2);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IdleAccounts {
  private readonly store = inject(Store);

  protected readonly deleteIcon = Trash2;
  protected readonly dialogs = inject(AccountDialogs);
  protected readonly unconnected = this.store.selectSignal(selectUnconnectedRealAccounts);
  protected readonly archived = this.store.selectSignal(selectArchivedAccounts);
}
