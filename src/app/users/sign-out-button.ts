import { ChangeDetectionStrategy, Component, inject, Injector } from '@angular/core';
import { plural } from '@contract/text';
import { Store } from '@ngrx/store';
import { LogOut } from 'lucide';
import { concatMap, filter, of } from 'rxjs';
import { WriteActions } from '../book/book-actions';
import { Outbox } from '../book/offline/outbox';
import { toProblem } from '../book/problem';
import { confirmLazily } from '../ui/dialog/confirm-lazily';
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
  private readonly outbox = inject(Outbox);
  private readonly injector = inject(Injector);
  private readonly reload = inject(RELOAD_PAGE);

  protected readonly icon = LogOut;

  protected signOut(): void {
    const count = this.outbox.entries().length;
    const question = {
      heading: 'Sign out, and lose what waits?',
      text: `${plural(count, 'transaction or receipt has', 'transactions or receipts have')} not reached the server. Signing out clears this device.`,
      action: 'Sign out',
      danger: true,
    };
    (count > 0 ? confirmLazily(this.injector, question) : of(true))
      .pipe(
        filter(Boolean),
        concatMap(() => this.client.signOut()),
        concatMap(() => this.outbox.clearDevice()),
      )
      .subscribe({
        next: this.reload,
        error: (error: unknown) => this.store.dispatch(WriteActions.failed({ problem: toProblem(error) })),
      });
  }
}
