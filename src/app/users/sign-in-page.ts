import { Dialog } from '@angular/cdk/dialog';
import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  type ElementRef,
  inject,
  signal,
  viewChild,
} from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { toProblem } from '../book/problem';
import { Field } from '../ui/fields/field';
import { checkForm, needed, showProblem } from '../ui/fields/form-errors';
import { RELOAD_PAGE } from './page-reload';
import { UsersClient } from './state/users-client';

/** This page is shown instead of the whole app, so it keeps its state out of the store. */
@Component({
  selector: 'cash-sign-in-page',
  imports: [Field, ReactiveFormsModule],
  template: `
    <main class="card">
      <img src="icon.svg" alt="" width="44" height="44" />
      <h1>Sign in to cash</h1>
      <form [formGroup]="form" (ngSubmit)="signIn()">
        <cash-field label="Name"
          ><input #name formControlName="name" autocomplete="username" autocapitalize="none"
        /></cash-field>
        <cash-field label="Password"
          ><input type="password" formControlName="password" autocomplete="current-password"
        /></cash-field>
        @if (message(); as message) {
          <p class="callout danger" role="alert">{{ message }}</p>
        }
        <button type="submit" class="button primary" [attr.aria-disabled]="isSending()">Sign in</button>
      </form>
      <p class="muted small">
        Forgot your password? On the computer that runs cash, type <code>cash user password NAME</code>.
      </p>
    </main>
  `,
  styleUrl: './sign-in-page.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SignInPage {
  private readonly client = inject(UsersClient);
  private readonly reload = inject(RELOAD_PAGE);
  private readonly nameInput = viewChild.required<ElementRef<HTMLElement>>('name');

  protected readonly form = inject(NonNullableFormBuilder).group({
    name: ['', needed('Give your name.')],
    password: ['', needed('Give your password.')],
  });
  protected readonly isSending = signal(false);
  protected readonly message = signal<string | null>(null);

  constructor() {
    // Dialogs lie outside the shell, and would stay above this page when a session expires.
    inject(Dialog).closeAll();
    afterNextRender(() => this.nameInput().nativeElement.focus());
  }

  protected signIn(): void {
    if (this.isSending() || !checkForm(this.form)) return;
    this.isSending.set(true);
    this.client.signIn(this.form.getRawValue()).subscribe({
      next: this.reload,
      error: (error: unknown) => {
        this.message.set(showProblem(this.form, toProblem(error)));
        this.isSending.set(false);
      },
    });
  }
}
