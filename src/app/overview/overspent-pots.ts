import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { Account } from '@contract/accounts';
import { Store } from '@ngrx/store';
import { TriangleAlert } from 'lucide';
import { selectFundingAccounts, selectOverspentPots } from '../book/accounts/account-groups';
import { putInto } from '../book/accounts/money-moves';
import { EntryEditorActions } from '../book/book-actions';
import { MoneyPipe } from '../ui/format/money-pipe';
import { Icon } from '../ui/icon';

@Component({
  selector: 'cash-overspent-pots',
  imports: [Icon, MoneyPipe, RouterLink],
  template: `
    @for (pot of pots(); track pot.id) {
      <div class="list-row">
        <cash-icon class="negative" [icon]="icon" />
        <span class="spacer">
          <a class="row-link" [routerLink]="['/accounts', pot.id]">{{ pot.name }}</a> is
          <span class="negative num">{{ -pot.balance | money: 'standard' : pot.currency }}</span> overspent
        </span>
        <button
          type="button"
          class="button small"
          [attr.aria-label]="'Cover ' + pot.name"
          (click)="cover(pot)"
        >
          Cover
        </button>
      </div>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OverspentPots {
  private readonly store = inject(Store);
  private readonly fundingAccounts = this.store.selectSignal(selectFundingAccounts);

  protected readonly icon = TriangleAlert;
  protected readonly pots = this.store.selectSignal(selectOverspentPots);

  protected cover(pot: Account): void {
    this.store.dispatch(EntryEditorActions.opened({ prefill: putInto(pot, this.fundingAccounts()) }));
  }
}
