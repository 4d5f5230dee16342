import { ChangeDetectionStrategy, Component, computed, effect, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import { Store } from '@ngrx/store';
import { Monitor, Moon, Sun } from 'lucide';
import { selectBook, selectCurrency, selectIsMixed, selectMonthStartDay } from '../book/book-state';
import { Submission } from '../book/forms/submission';
import type { Choice } from '../ui/fields/choice';
import { Combobox } from '../ui/fields/combobox';
import { currencyChoices } from '../ui/fields/currencies';
import { Field } from '../ui/fields/field';
import { Icon } from '../ui/icon';
import { Theme } from '../ui/theme';
import { SettingsActions } from './state/settings-actions';

function timeZoneChoices(current: string): Choice<string>[] {
  const zones = new Set([current, 'UTC', ...Intl.supportedValuesOf('timeZone')]);
  return [...zones].map((zone) => ({ value: zone, label: zone.replaceAll('_', ' ') }));
}

@Component({
  selector: 'cash-book-settings',
  imports: [Combobox, Field, Icon, ReactiveFormsModule],
  templateUrl: './book-settings.html',
  styleUrl: './book-settings.scss',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BookSettings {
  private readonly store = inject(Store);
  private readonly book = this.store.selectSignal(selectBook);
  private readonly currency = this.store.selectSignal(selectCurrency);
  private readonly monthStartDay = this.store.selectSignal(selectMonthStartDay);
  private readonly timeZone = computed(() => this.book()?.timeZone ?? 'UTC');

  protected readonly isMixed = this.store.selectSignal(selectIsMixed);
  protected readonly theme = inject(Theme);
  protected readonly themes = [
    { choice: 'system', label: 'System', icon: Monitor },
    { choice: 'light', label: 'Light', icon: Sun },
    { choice: 'dark', label: 'Dark', icon: Moon },
  ] as const;
  protected readonly currencies = computed(() => currencyChoices(this.currency()));
  protected readonly timeZones = computed(() => timeZoneChoices(this.timeZone()));
  protected readonly form = inject(NonNullableFormBuilder).group({
    currency: ['', Validators.required],
    timeZone: ['', Validators.required],
    monthStartDay: [1, [Validators.required, Validators.min(1), Validators.max(31)]],
  });
  protected readonly submission = new Submission(this.form);

  constructor() {
    // Follows an undo or another device, while a change to the rest of the book leaves the typing alone.
    effect(() =>
      this.form.reset({
        currency: this.currency(),
        timeZone: this.timeZone(),
        monthStartDay: this.monthStartDay(),
      }),
    );
  }

  protected save(): void {
    this.submission.submit(() => SettingsActions.submitted({ patch: this.form.getRawValue() }));
  }
}
