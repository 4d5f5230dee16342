import { ChangeDetectionStrategy, Component, inject, input, output } from '@angular/core';
import { Store } from '@ngrx/store';
import { selectImportableAccounts } from '../state/import-selectors';

/** Chooses among the real accounts that take imports. */
@Component({
  selector: 'cash-account-select',
  template: `
    <label class="cluster">
      <span class="muted">{{ label() }}</span>
      <select #select [disabled]="disabled()" (change)="valueChange.emit(+select.value || null)">
        <option value="" [selected]="value() === null" [disabled]="required()">{{ none() }}</option>
        @for (account of accounts(); track account.id) {
          <option [value]="account.id" [selected]="account.id === value()">{{ account.name }}</option>
        }
      </select>
    </label>
  `,
  styles: 'select { max-width: min(240px, 52vw); }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AccountSelect {
  readonly label = input.required<string>();
  /** The label of the option for no account. */
  readonly none = input.required<string>();
  readonly value = input.required<number | null>();
  readonly required = input(false);
  readonly disabled = input(false);
  readonly valueChange = output<number | null>();

  protected readonly accounts = inject(Store).selectSignal(selectImportableAccounts);
}
