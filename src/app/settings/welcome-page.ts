import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import { Router, RouterLink } from '@angular/router';
import { ArrowLeftRight, Landmark, PiggyBank } from 'lucide';
import { Submission } from '../book/forms/submission';
import { EXPORT_FILE } from '../moving-in';
import { Combobox } from '../ui/fields/combobox';
import { currencyChoices, guessCurrency } from '../ui/fields/currencies';
import { browserTimeZone, CURRENCY, LOCALE } from '../ui/format/locale';
import { Icon } from '../ui/icon';
import { SettingsActions } from './state/settings-actions';

const NEW_BOOK_CURRENCY = 'EUR';

@Component({
  selector: 'cash-welcome-page',
  imports: [Combobox, Icon, ReactiveFormsModule, RouterLink],
  templateUrl: './welcome-page.html',
  styleUrl: './welcome-page.scss',
  host: {
    class: 'page',
    '(document:dragover)': '$event.preventDefault()',
    '(document:drop)': 'moveIn($event)',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class WelcomePage {
  private readonly router = inject(Router);
  private readonly exportFile = inject(EXPORT_FILE);
  private readonly stored = inject(CURRENCY)();
  private readonly suggested =
    this.stored === NEW_BOOK_CURRENCY ? guessCurrency(inject(LOCALE)) : this.stored;

  protected readonly icons = { ArrowLeftRight, Landmark, PiggyBank };
  protected readonly currencies = currencyChoices(this.suggested);
  protected readonly form = inject(NonNullableFormBuilder).group({
    currency: [this.suggested, Validators.required],
  });
  protected readonly submission = new Submission(this.form);

  protected moveIn(event: DragEvent): void {
    event.preventDefault();
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    this.exportFile.set(file);
    void this.router.navigate(['/move-in']);
  }

  protected begin(): void {
    this.submission.submit(() =>
      SettingsActions.bookBegun({ patch: { ...this.form.getRawValue(), timeZone: browserTimeZone() } }),
    );
  }
}
