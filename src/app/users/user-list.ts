import { ChangeDetectionStrategy, Component, inject, input, signal } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import type { User } from '@contract/users';
import { Store } from '@ngrx/store';
import { filter } from 'rxjs';
import { Submission } from '../book/forms/submission';
import { Dialogs } from '../ui/dialog/dialogs';
import { Field } from '../ui/fields/field';
import { needed } from '../ui/fields/form-errors';
import { PASSWORD_HINT, PASSWORD_RULES } from './password-rules';
import { SignOutButton } from './sign-out-button';
import { UsersPageActions } from './state/users-actions';

@Component({
  selector: 'cash-user-list',
  imports: [Field, ReactiveFormsModule, SignOutButton],
  templateUrl: './user-list.html',
  styleUrl: './card.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class UserList {
  private readonly store = inject(Store);
  private readonly dialogs = inject(Dialogs);

  readonly users = input.required<readonly User[]>();
  readonly me = input.required<User | null>();

  protected readonly passwordHint = PASSWORD_HINT;
  protected readonly showsPassword = signal(false);
  protected readonly form = inject(NonNullableFormBuilder).group({
    name: ['', needed('Give a name.')],
    password: ['', PASSWORD_RULES],
  });
  protected readonly submission = new Submission(this.form);

  protected add(): void {
    this.submission.submit(
      () => UsersPageActions.userAdded({ user: this.form.getRawValue() }),
      () => this.form.reset(),
    );
  }

  protected remove(user: User): void {
    const text = 'They are signed out, and their API tokens stop working. What they recorded stays.';
    this.dialogs
      .confirm({ heading: `Remove ${user.name}?`, text, action: 'Remove', danger: true })
      .pipe(filter(Boolean))
      .subscribe(() => this.store.dispatch(UsersPageActions.userRemoved({ user })));
  }
}
