import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Store } from '@ngrx/store';
import { LoadError } from '../ui/load-error';
import { PasswordForm } from './password-form';
import { TokenList } from './token-list';
import { UserList } from './user-list';
import { UsersPageActions } from './state/users-actions';
import { usersFeature } from './state/users-state';

@Component({
  selector: 'cash-users-page',
  imports: [LoadError, PasswordForm, TokenList, UserList],
  template: `
    @if (household().problem; as problem) {
      <cash-load-error [problem]="problem" (retry)="retry()" />
    }
    @if (household().value; as household) {
      <cash-user-list [users]="household.users" [me]="household.me" />
      @if (household.me) {
        <cash-password-form />
        <cash-token-list [tokens]="household.tokens" />
      }
    } @else if (!household().problem) {
      <div class="skeleton" aria-busy="true"></div>
    }
  `,
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class UsersPage {
  private readonly store = inject(Store);

  protected readonly household = this.store.selectSignal(usersFeature.selectHousehold);

  constructor() {
    this.store.dispatch(UsersPageActions.opened());
  }

  protected retry(): void {
    this.store.dispatch(UsersPageActions.retried());
  }
}
