import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  input,
  untracked,
} from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormControl, NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import type { RateProvider, RateSource } from '@contract/rates';
import { Upload } from 'lucide';
import { Submission } from '../book/forms/submission';
import { Field } from '../ui/fields/field';
import { Icon } from '../ui/icon';
import { RatesPageActions } from './state/rates-actions';
import { RATE_FILE } from './state/rates-client';

/** Where rates come from, apart from typing: a file, or a service once the user has chosen one. */
@Component({
  selector: 'cash-rate-source-form',
  imports: [Field, Icon, ReactiveFormsModule],
  templateUrl: './rate-source-form.html',
  styles: 'cash-field { flex: 1 1 220px; } .callout { margin-top: var(--space-3); }',
  host: { class: 'card', role: 'region', 'aria-labelledby': 'source-heading' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RateSourceForm {
  private readonly file = inject(RATE_FILE);

  readonly source = input.required<RateSource | null>();

  protected readonly uploadIcon = Upload;
  protected readonly form = inject(NonNullableFormBuilder).group({
    provider: new FormControl<RateProvider | null>(null),
    url: '',
  });
  protected readonly provider = toSignal(this.form.controls.provider.valueChanges, { initialValue: null });
  protected readonly submission = new Submission(this.form);
  /** The rest of the page is read again after each change, which must leave the typing alone. */
  private readonly saved = computed(() => this.source(), {
    equal: (a, b) => a?.provider === b?.provider && a?.url === b?.url,
  });

  constructor() {
    effect(() => {
      const { provider = null, url } = this.saved() ?? {};
      untracked(() => this.form.reset({ provider, url: url ?? '' }));
    });
  }

  protected save(): void {
    const { provider, url } = this.form.getRawValue();
    const source = provider && { provider, url: url.trim() || null };
    this.submission.submit(
      () => RatesPageActions.sourceChosen({ source }),
      () => source && this.fetch(),
    );
  }

  protected fetch(): void {
    this.submission.send(RatesPageActions.fetchRequested());
  }

  protected read(picker: HTMLInputElement): void {
    this.file.set(picker.files?.[0] ?? null);
    picker.value = '';
    if (this.file()) this.submission.send(RatesPageActions.fileChosen());
  }
}
