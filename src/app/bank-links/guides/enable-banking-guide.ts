import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import { Router, RouterLink } from '@angular/router';
import { type Action, Store } from '@ngrx/store';
import { Submission } from '../../book/forms/submission';
import { Field } from '../../ui/fields/field';
import { LinksPageActions } from '../state/links-actions';
import { LinksClient } from '../state/links-client';
import { linksFeature } from '../state/links-state';

@Component({
  selector: 'cash-enable-banking-guide',
  imports: [Field, ReactiveFormsModule, RouterLink],
  templateUrl: './enable-banking-guide.html',
  styleUrl: './guide.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EnableBankingGuide {
  private readonly router = inject(Router);
  private readonly links = inject(Store).selectSignal(linksFeature.selectLinks);

  /** From the URL: the link that is made again. */
  readonly link = input<string>();

  /** Enable Banking takes only HTTPS. On a plain address, the user pastes where the bank has sent them. */
  protected readonly returnUrl = inject(LinksClient).returnUrl.replace(/^http:/, 'https:');
  protected readonly sibling = computed(() =>
    this.links().value?.find(
      ({ provider, problems }) =>
        provider === 'enableBanking' && problems.every(({ code }) => code !== 'link_again'),
    ),
  );
  protected readonly form = inject(NonNullableFormBuilder).group({
    applicationId: ['', Validators.required],
    privateKey: ['', Validators.required],
  });
  protected readonly submission = new Submission(this.form);

  protected async takeFile(picker: HTMLInputElement): Promise<void> {
    const file = picker.files?.[0];
    if (!file) return;
    // Enable Banking names the file after the application.
    const [applicationId = this.form.getRawValue().applicationId] = /^[\da-f-]{36}/.exec(file.name) ?? [];
    this.form.setValue({ applicationId, privateKey: await file.slice(0, 20_000).text() });
  }

  protected save(): void {
    this.submission.submit(() => this.request(this.form.getRawValue()), this.leave);
  }

  protected reuse(likeId: number): void {
    this.submission.send(this.request({ likeId }), this.leave);
  }

  private request(application: { applicationId: string; privateKey: string } | { likeId: number }): Action {
    return LinksPageActions.linked({
      access: { provider: 'enableBanking', ...application },
      id: Number(this.link()) || undefined,
    });
  }

  private readonly leave = (): void => void this.router.navigate(['/settings/banks']);
}
