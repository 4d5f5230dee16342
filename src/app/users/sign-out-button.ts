import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Store } from '@ngrx/store';
import { LogOut } from 'lucide';
import { WriteActions } from '../book/book-actions';
import { toProblem } from '../book/problem';
import { Icon } from '../ui/icon';
import { RELOAD_PAGE } from './page-reload';
import { UsersClient } from './state/users-client';

@Component({
  selector: 'cash-sign-out-button',
  imports: [Icon],
  template: `
    <button type="button" class="button" (click)="signOut()"><cash-icon [icon]="icon" />Sign out</button>
  `,
  styles: ':host { display: contents; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SignOutButton {
  private readonly client = inject(UsersClient);
  private readonly store = inject(Store);
  private readonly reload = inject(RELOAD_PAGE);

  protected readonly icon = LogOut;

  protected signOut(): void {
    this.client.signOut().subscribe({
      next: this.reload,
      error: (error: unknown) => this.store.dispatch(WriteActions.failed({ problem: toProblem(error) })),
    });
  }
}
