import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  input,
  output,
  untracked,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import type { RealAccountKind } from '@contract/accounts';
import { type Money, negate } from '@contract/money';
import type { MoveInSummary } from '@contract/moving-in';
import { ACCOUNT_KINDS } from '../book/accounts/account-kinds';
import { Amount } from '../ui/amount';
import { AmountField } from '../ui/fields/amount-field';
import { OldName } from './old-name';
import type { AccountCorrection } from './state/move-in-actions';

/** One account of the preview, with what the user can correct in it. */
@Component({
  // eslint-disable-next-line @angular-eslint/component-selector -- only a tr can stand in a table
  selector: 'tr[cashAccountRow]',
  imports: [Amount, AmountField, OldName, ReactiveFormsModule],
  template: `
    @let row = account();
    <th scope="row"><cash-old-name [item]="row" /></th>
    <td>
      <label class="field">
        <span class="visually-hidden">Kind of {{ row.name }}</span>
        <select #select (change)="chooseKind(select.value)">
          @for (kind of kinds; track kind[0]) {
            <option [value]="kind[0]" [selected]="kind[0] === row.kind">{{ kind[1].label }}</option>
          }
        </select>
      </label>
    </td>
    <td class="num" [attr.data-label]="row.needsBalance ? null : 'Before'">
      @if (row.needsBalance) {
        <cash-amount-field
          signed
          hideLabel
          [label]="question() + ' in ' + row.name"
          [placeholder]="question()"
          [formControl]="typed"
        />
      } @else {
        <cash-amount tone="plain" [value]="row.oldBalance ?? 0" />
      }
    </td>
    <td class="num" data-label="In cash"><cash-amount [value]="row.balance" /></td>
  `,
  styleUrl: './account-row.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AccountRow {
  readonly account = input.required<MoveInSummary['accounts'][number]>();
  readonly corrected = output<Omit<AccountCorrection, 'index'>>();

  protected readonly kinds = Object.entries(ACCOUNT_KINDS);
  protected readonly typed = new FormControl<Money | null>(null, { updateOn: 'blur' });
  protected readonly question = computed(() =>
    ACCOUNT_KINDS[this.account().kind].isDebt ? 'Owed now' : 'Balance',
  );
  private readonly currency = computed(() => this.account().currency);

  constructor() {
    this.typed.valueChanges
      .pipe(takeUntilDestroyed())
      .subscribe(() => this.corrected.emit({ balance: this.balanceAs(this.account().kind) }));
    effect(() => {
      this.currency();
      untracked(() => this.typed.reset(null, { emitEvent: false }));
    });
  }

  protected chooseKind(value: string): void {
    const kind = value as RealAccountKind;
    this.corrected.emit({ kind, balance: this.balanceAs(kind) });
  }

  private balanceAs(kind: RealAccountKind): Money | undefined {
    const { value } = this.typed;
    if (value === null) return undefined;
    return ACCOUNT_KINDS[kind].isDebt ? negate(value) : value;
  }
}
