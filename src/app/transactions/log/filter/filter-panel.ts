import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  input,
  untracked,
} from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import type { Params } from '@angular/router';
import type { MovementState } from '@contract/entries';
import type { KindFilter, LogOrder } from '@contract/log';
import { Store } from '@ngrx/store';
import { debounceTime, filter, map } from 'rxjs';
import { accountChoices } from '../../../book/accounts/account-choices';
import { selectAccounts } from '../../../book/book-state';
import { AmountField } from '../../../ui/fields/amount-field';
import { Combobox } from '../../../ui/fields/combobox';
import { DateField } from '../../../ui/fields/date-field';
import { Field } from '../../../ui/fields/field';
import { BookWords } from '../../entries/book-words';
import { EntryClient } from '../../entries/entry-client';
import { KIND_LABELS, type LogQuery, SORT_LABELS, STATE_LABELS } from '../../entries/log-filter';
import { suggestions } from '../../entries/suggestions';
import { TagField, validTag, withoutHash } from './tag-field';

const TYPING_PAUSE_MS = 350;

/** A field for each filter. It applies them as they are typed. */
@Component({
  selector: 'cash-filter-panel',
  imports: [AmountField, Combobox, DateField, Field, ReactiveFormsModule, TagField],
  templateUrl: './filter-panel.html',
  styles: `
    :host {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(min(136px, 45%), 1fr));
      gap: var(--space-2);
    }
    .pair {
      display: grid;
      grid-column: span 2;
      grid-template-columns: subgrid;
    }
    .check {
      align-self: end;
    }
  `,
  host: { class: 'compact-fields', role: 'group', 'aria-label': 'Filters' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FilterPanel {
  private readonly client = inject(EntryClient);
  private readonly words = inject(BookWords);
  private readonly accounts = inject(Store).selectSignal(selectAccounts);

  readonly filter = input.required<LogQuery>();
  readonly scope = input.required<LogQuery>();

  protected readonly form = new FormGroup({
    accountId: new FormControl<number | null>(null),
    kind: new FormControl<string | null>(null),
    from: new FormControl<string | null>(null),
    to: new FormControl<string | null>(null),
    payee: new FormControl<string | null>(null),
    tag: new FormControl<string | null>(null, validTag),
    minAmount: new FormControl<number | null>(null),
    maxAmount: new FormControl<number | null>(null),
    state: new FormControl<MovementState | null>(null),
    sort: new FormControl<LogOrder | null>(null),
    needsReview: new FormControl<boolean | null>(null),
    hasAttachment: new FormControl<boolean | null>(null),
  });
  protected readonly accountChoices = computed(() =>
    accountChoices(this.accounts(), this.words.known().realAccounts, (amount, currency) =>
      this.words.money(amount, currency),
    ),
  );
  protected readonly payees = suggestions((text) => this.client.payees(text));
  protected readonly orders = Object.entries(SORT_LABELS).map(([order, label]) => ({
    value: order === '-date' ? null : order,
    label,
  }));
  protected readonly states = Object.entries(STATE_LABELS);
  /** A link may name several kinds at once, and the list then offers that set too. */
  protected readonly kinds = computed(() => {
    const { kind = [] } = this.filter();
    const sets = [
      ...Object.keys(KIND_LABELS).map((one) => [one as KindFilter]),
      ...(kind.length > 1 ? [kind] : []),
    ];
    return sets.map((set) => ({ value: set.join(), label: set.map((one) => KIND_LABELS[one]).join(', ') }));
  });

  /** The filters that the user has changed, as query parameters. Null removes one. */
  readonly changed = outputFromObservable(
    this.form.valueChanges.pipe(
      debounceTime(TYPING_PAUSE_MS),
      filter(() => this.hasDatesInOrder()),
      map(() => this.takeChanges()),
    ),
  );

  constructor() {
    let shown: Record<string, unknown> = {};
    effect(() => {
      const next: Record<string, unknown> = { ...this.filter(), kind: this.filter().kind?.join() };
      untracked(() => {
        // Only what has changed in the URL is written, so that text being typed elsewhere stays.
        for (const [name, control] of Object.entries<FormControl>(this.form.controls)) {
          const value = next[name] ?? null;
          if (next[name] !== shown[name] && value !== control.value)
            control.setValue(value, { emitEvent: false });
        }
      });
      shown = next;
    });
  }

  private takeChanges(): Params {
    const params: Params = {};
    for (const [name, control] of Object.entries<FormControl<unknown>>(this.form.controls)) {
      if (control.pristine || control.invalid) continue;
      const { value } = control;
      control.markAsPristine();
      params[name] =
        name === 'tag' && typeof value === 'string' ? withoutHash(value) : value === false ? null : value;
    }
    return params;
  }

  private hasDatesInOrder(): boolean {
    const { from, to } = this.form.controls;
    const isInOrder = !from.value || !to.value || from.value <= to.value;
    if (to.value) to.setErrors(isInOrder ? null : { message: 'This is before the start.' });
    if (!isInOrder) to.markAsTouched();
    return isInOrder;
  }
}
