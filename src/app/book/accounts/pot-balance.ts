import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { Account } from '@contract/accounts';
import { Store } from '@ngrx/store';
import { MoneyPipe } from '../../ui/format/money-pipe';
import { EntryEditorActions } from '../book-actions';
import { selectFundingAccounts } from './account-groups';
import { putInto, takeFrom } from './money-moves';

/** A pot's balance, as a button that moves its money or covers its overspending. */
@Component({
  selector: 'cash-pot-balance',
  imports: [MoneyPipe],
  template: `
    @let balance = pot().balance | money: 'standard' : pot().currency;
    <button
      type="button"
      class="num"
      [class.overspent]="pot().balance < 0"
      [class.muted]="pot().balance === 0"
      [title]="purpose()"
      [attr.aria-label]="balance + ': ' + purpose()"
      (click)="move()"
    >
      {{ balance }}
    </button>
  `,
  styles: `
    :host {
      display: inline-flex;
      margin-right: -6px;
    }
    button {
      height: calc(var(--control-height) - 8px);
      padding: 0 6px;
      border: 0;
      border-radius: 6px;
      background: none;
    }
    button:hover {
      background: var(--accent-soft);
      color: var(--accent-text);
    }
    .overspent {
      background: var(--negative-soft);
      color: var(--negative);
      font-weight: 500;
    }
    @media (pointer: coarse) {
      button:not(.overspent) {
        height: var(--control-height);
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PotBalance {
  private readonly store = inject(Store);
  private readonly fundingAccounts = this.store.selectSignal(selectFundingAccounts);

  readonly pot = input.required<Account>();

  protected readonly purpose = computed(() => {
    const { name, balance } = this.pot();
    if (balance < 0) return `Cover the overspending of ${name}`;
    return balance === 0 ? `Put money into ${name}` : `Take money out of ${name}`;
  });

  protected move(): void {
    const pot = this.pot();
    const prefill = pot.balance > 0 ? takeFrom(pot) : putInto(pot, this.fundingAccounts());
    this.store.dispatch(EntryEditorActions.opened({ prefill }));
  }
}
