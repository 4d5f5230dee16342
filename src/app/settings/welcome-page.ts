import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import { RouterLink } from '@angular/router';
import { Store } from '@ngrx/store';
import { ArrowLeftRight, Landmark, PiggyBank } from 'lucide';
import { Combobox } from '../ui/fields/combobox';
import { checkForm } from '../ui/fields/form-errors';
import { Icon } from '../ui/icon';
import { browserTimeZone, CURRENCY, LOCALE } from '../ui/locale';
import { problemMessage } from '../ui/problem-message';
import { currencyChoices, guessCurrency } from './currencies';
import { SettingsActions, settingsFeature } from './settings-state';

const NEW_BOOK_CURRENCY = 'EUR';

@Component({
  selector: 'cash-welcome-page',
  imports: [Combobox, Icon, ReactiveFormsModule, RouterLink],
  templateUrl: './welcome-page.html',
  styleUrl: './welcome-page.scss',
  host: { class: 'page' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class WelcomePage {
  private readonly store = inject(Store);
  private readonly stored = inject(CURRENCY)();
  private readonly suggested =
    this.stored === NEW_BOOK_CURRENCY ? guessCurrency(inject(LOCALE)) : this.stored;

  protected readonly icons = { ArrowLeftRight, Landmark, PiggyBank };
  protected readonly currencies = currencyChoices(this.suggested);
  protected readonly form = inject(NonNullableFormBuilder).group({
    currency: [this.suggested, Validators.required],
  });
  protected readonly saving = this.store.selectSignal(settingsFeature.selectSaving);
  protected readonly message = problemMessage(
    this.form,
    this.store.selectSignal(settingsFeature.selectProblem),
  );

  constructor() {
    this.store.dispatch(SettingsActions.opened());
  }

  protected begin(): void {
    if (!checkForm(this.form)) return;
    this.store.dispatch(
      SettingsActions.bookBegun({ patch: { ...this.form.getRawValue(), timeZone: browserTimeZone() } }),
    );
  }
}
