import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { Submission } from '../book/forms/submission';
import { Field } from '../ui/fields/field';
import { needed } from '../ui/fields/form-errors';
import { PASSWORD_HINT, PASSWORD_RULES } from './password-rules';
import { UsersPageActions } from './state/users-actions';

@Component({
  selector: 'cash-password-form',
  imports: [Field, ReactiveFormsModule],
  template: `
    <section class="card" aria-labelledby="password-heading">
      <div class="card-header"><h2 id="password-heading">Your password</h2></div>
      <p class="muted">Changing it signs you out on every other device.</p>
      <form aria-label="Change your password" [formGroup]="form" (ngSubmit)="change()">
        <cash-field label="Current password"
          ><input type="password" formControlName="currentPassword" autocomplete="current-password"
        /></cash-field>
        <cash-field label="New password" [hint]="passwordHint"
          ><input type="password" formControlName="password" autocomplete="new-password"
        /></cash-field>
        <div class="cluster">
          <button type="submit" class="button">Change password</button>
          @if (submission.message(); as message) {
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
  protected readonly passwordHint = PASSWORD_HINT;
  protected readonly form = inject(NonNullableFormBuilder).group({
    currentPassword: ['', needed('Give your current password.')],
    password: ['', PASSWORD_RULES],
  });
  protected readonly submission = new Submission(this.form);

  protected change(): void {
    this.submission.submit(
      () => UsersPageActions.passwordChanged({ change: this.form.getRawValue() }),
      () => this.form.reset(),
    );
  }
}
