import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import { Router, RouterLink } from '@angular/router';
import { Submission } from '../../book/forms/submission';
import { Field } from '../../ui/fields/field';
import { LinksPageActions } from '../state/links-actions';

@Component({
  selector: 'cash-simplefin-guide',
  imports: [Field, ReactiveFormsModule, RouterLink],
  template: `
    <form class="card" [formGroup]="form" (ngSubmit)="save()">
      <h2>Link with SimpleFIN</h2>
      <p>
        SimpleFIN Bridge reaches banks in the United States and Canada. You pay it about $1.50 a month or $15
        a year. It can only read, and cash never sees your bank’s password.
      </p>
      <ol>
        <li>
          Make an account at
          <a href="https://bridge.simplefin.org/" target="_blank" rel="noreferrer">bridge.simplefin.org</a>,
          and connect your banks there.
        </li>
        <li>
          <a href="https://bridge.simplefin.org/simplefin/create" target="_blank" rel="noreferrer"
            >Create a setup token</a
          >. It works once, and serves all those banks.
        </li>
        <li>Paste it here. Then you choose where each account’s transactions go.</li>
      </ol>
      <cash-field label="Setup token"
        ><input formControlName="setupToken" autocomplete="off" spellcheck="false"
      /></cash-field>
      @if (submission.message(); as message) {
        <p class="callout danger" role="alert">{{ message }}</p>
      }
      <div class="cluster">
        <button type="submit" class="button primary" [attr.aria-disabled]="submission.isSaving()">
          {{ submission.isSaving() ? 'Linking…' : 'Link' }}
        </button>
        <a class="button ghost" routerLink="/settings/banks">Cancel</a>
      </div>
    </form>
  `,
  styleUrl: './guide.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SimpleFinGuide {
  private readonly router = inject(Router);

  /** From the URL: the link that is made again. */
  readonly link = input<string>();

  protected readonly form = inject(NonNullableFormBuilder).group({ setupToken: ['', Validators.required] });
  protected readonly submission = new Submission(this.form);

  protected save(): void {
    this.submission.submit(
      () =>
        LinksPageActions.linked({
          access: { provider: 'simplefin', ...this.form.getRawValue() },
          id: Number(this.link()) || undefined,
        }),
      () => void this.router.navigate(['/settings/banks']),
    );
  }
}
