import { ChangeDetectionStrategy, Component, computed, inject, input, signal } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import type { BankLink } from '@contract/bank-links';
import { Store } from '@ngrx/store';
import { Submission } from '../book/forms/submission';
import type { Choice } from '../ui/fields/choice';
import { Combobox } from '../ui/fields/combobox';
import { Field } from '../ui/fields/field';
import { LinksPageActions } from './state/links-actions';
import { linksFeature } from './state/links-state';

const COUNTRIES =
  'AT BE BG CY CZ DE DK EE ES FI FR GB GR HR HU IE IS IT LI LT LU LV MT NL NO PL PT RO SE SI SK'.split(' ');

/** Signs in to a bank through Enable Banking, for the first time or to renew the consent. */
@Component({
  selector: 'cash-consent-form',
  imports: [Combobox, Field, ReactiveFormsModule],
  templateUrl: './consent-form.html',
  styles: `
    :host,
    form {
      display: grid;
      gap: var(--space-2);
    }

    .button {
      justify-self: start;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ConsentForm {
  private readonly store = inject(Store);
  private readonly builder = inject(NonNullableFormBuilder);
  private readonly state = this.store.selectSignal(linksFeature.selectBankLinksState);
  private readonly country = signal('');

  readonly link = input.required<BankLink>();

  protected readonly countries = countryChoices();
  protected readonly banks = computed(() =>
    (this.state().banks[this.country()] ?? []).map((name) => ({ value: name, label: name })),
  );
  protected readonly isListing = computed(
    () => this.country() !== '' && !(this.country() in this.state().banks),
  );
  protected readonly start = computed(() =>
    this.state().consent?.id === this.link().id ? this.state().consent?.start : undefined,
  );

  protected readonly bankForm = this.builder.group({
    country: ['', Validators.required],
    name: ['', Validators.required],
  });
  protected readonly beginning = new Submission(this.bankForm);
  protected readonly returnForm = this.builder.group({ address: ['', Validators.required] });
  protected readonly ending = new Submission(this.returnForm);

  protected chooseCountry(country: string): void {
    this.country.set(country);
    this.bankForm.controls.name.reset();
    this.store.dispatch(LinksPageActions.countryChosen({ id: this.link().id, country }));
  }

  protected begin(): void {
    this.beginning.submit(() =>
      LinksPageActions.consentBegun({ id: this.link().id, bank: this.bankForm.getRawValue() }),
    );
  }

  protected renew(): void {
    this.beginning.send(LinksPageActions.consentBegun({ id: this.link().id, bank: undefined }));
  }

  protected end(): void {
    this.ending.submit(
      () => LinksPageActions.consentGiven(this.returnForm.getRawValue()),
      () => this.returnForm.reset(),
    );
  }
}

function countryChoices(): Choice<string>[] {
  const names = new Intl.DisplayNames('en', { type: 'region' });
  return COUNTRIES.map((code) => ({ value: code, label: names.of(code) ?? code })).sort((a, b) =>
    a.label.localeCompare(b.label),
  );
}
