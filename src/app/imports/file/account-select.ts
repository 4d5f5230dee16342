import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { groupBy } from '@contract/lists';
import { Store } from '@ngrx/store';
import { realAccountChoices } from '../../book/accounts/account-choices';
import { selectImportableAccounts } from '../state/import-selectors';

/** Chooses among the real accounts that take imports. */
@Component({
  selector: 'cash-account-select',
  template: `
    <label class="cluster">
      <span class="muted">{{ label() }}</span>
      <select #select [disabled]="disabled()" (change)="valueChange.emit(+select.value || null)">
        <option value="" [selected]="value() === null" [disabled]="required()">{{ none() }}</option>
        @for (group of groups(); track group[0]) {
          <optgroup [label]="group[0]">
            @for (choice of group[1]; track choice.value) {
              <option [value]="choice.value" [selected]="choice.value === value()">{{ choice.label }}</option>
            }
          </optgroup>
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
  /** Offers only the accounts in this currency. */
  readonly currency = input<string | null>(null);
  readonly required = input(false);
  readonly disabled = input(false);
  readonly valueChange = output<number | null>();

  private readonly accounts = inject(Store).selectSignal(selectImportableAccounts);
  protected readonly groups = computed(() => [
    ...groupBy(
      realAccountChoices(
        this.accounts().filter(({ currency }) => currency === (this.currency() ?? currency)),
      ),
      ({ heading }) => heading,
    ),
  ]);
}
