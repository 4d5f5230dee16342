import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { Store } from '@ngrx/store';
import { LogOut } from 'lucide';
import { catchError, EMPTY } from 'rxjs';
import { WriteActions } from '../book/book-actions';
import { toProblem } from '../book/problem';
import { Icon } from '../ui/icon';
import { RELOAD_PAGE } from './page-reload';
import { UsersClient } from './state/users-client';

/** Shows nothing in a book without users. */
@Component({
  selector: 'cash-sign-out-button',
  imports: [Icon],
  template: `
    @if (session()?.user) {
      <button type="button" class="button" (click)="signOut()"><cash-icon [icon]="icon" />Sign out</button>
    }
  `,
  styles: ':host { display: contents; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SignOutButton {
  private readonly client = inject(UsersClient);
  private readonly store = inject(Store);
  private readonly reload = inject(RELOAD_PAGE);

  protected readonly icon = LogOut;
  protected readonly session = toSignal(this.client.session().pipe(catchError(() => EMPTY)));

  protected signOut(): void {
    this.client.signOut().subscribe({
      next: this.reload,
      error: (error: unknown) => this.store.dispatch(WriteActions.failed({ problem: toProblem(error) })),
    });
  }
}
