import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { Store } from '@ngrx/store';
import { Field } from '../ui/fields/field';
import { checkForm, needed } from '../ui/fields/form-errors';
import { followForm, PASSWORD_HINT, PASSWORD_RULES } from './follow-form';
import { UsersPageActions } from './users-state';

@Component({
  selector: 'cash-password-form',
  imports: [Field, ReactiveFormsModule],
  template: `
    <section class="card" aria-labelledby="password-heading">
      <div class="card-header"><h2 id="password-heading">Your password</h2></div>
      <p class="muted">Changing it signs you out on every other device.</p>
      <form aria-label="Change your password" [formGroup]="form" (ngSubmit)="change()">
        <cash-field label="Present password"
          ><input type="password" formControlName="currentPassword" autocomplete="current-password"
        /></cash-field>
        <cash-field label="New password" [hint]="passwordHint"
          ><input type="password" formControlName="password" autocomplete="new-password"
        /></cash-field>
        <div class="cluster">
          <button type="submit" class="button">Change password</button>
          @if (message(); as message) {
            <p class="callout danger" role="alert">{{ message }}</p>
          }
        </div>
      </form>
    </section>
  `,
  styleUrl: './card.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PasswordForm {
  private readonly store = inject(Store);

  protected readonly passwordHint = PASSWORD_HINT;
  protected readonly form = inject(NonNullableFormBuilder).group({
    currentPassword: ['', needed('Give your present password.')],
    password: ['', PASSWORD_RULES],
  });
  protected readonly message = followForm('password', this.form);

  protected change(): void {
    if (checkForm(this.form))
      this.store.dispatch(UsersPageActions.passwordChanged({ change: this.form.getRawValue() }));
  }
}
