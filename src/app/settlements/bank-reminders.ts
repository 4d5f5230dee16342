import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { plural } from '@contract/text';
import { Store } from '@ngrx/store';
import { ArrowLeftRight, CreditCard, Landmark } from 'lucide';
import { MoneyPipe } from '../ui/format/money-pipe';
import { Icon } from '../ui/icon';
import { watchBankTasks } from './state/provide-settlements';
import { selectPaymentLines, selectToDo } from './state/settlements-selectors';
import { settlementsFeature } from './state/settlements-state';

/** Rows for the overview's "Needs you". What asks nothing of the user's bank is left out. */
@Component({
  selector: 'cash-bank-reminders',
  imports: [Icon, MoneyPipe, RouterLink],
  template: `
    @for (line of payments(); track line.key) {
      <div class="list-row">
        <cash-icon class="muted" [icon]="line.isToCard ? icons.CreditCard : icons.ArrowLeftRight" />
        <span class="spacer">
          {{ line.isToCard ? 'Pay' : 'Transfer' }}
          <span class="num">{{ line.settlement.amount | money: 'standard' : line.currency }}</span> from
          {{ line.from }} to {{ line.to }}
        </span>
        <a class="button small" routerLink="/settlements">Settle up</a>
      </div>
    }
    @if (transfers(); as transfers) {
      <div class="list-row">
        <cash-icon class="muted" [icon]="icons.Landmark" />
        <span class="spacer">{{ transfers }} to make at your bank</span>
        <a class="button small" routerLink="/settlements" [attr.aria-label]="'Show ' + transfers">Show</a>
      </div>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BankReminders {
  private readonly store = inject(Store);
  private readonly toDo = this.store.selectSignal(selectToDo);

  readonly reading = this.store.selectSignal(settlementsFeature.selectTasks);

  protected readonly icons = { ArrowLeftRight, CreditCard, Landmark };
  protected readonly payments = this.store.selectSignal(selectPaymentLines);
  protected readonly transfers = computed(() => {
    const { count } = this.toDo();
    return count > 0 ? plural(count, 'transfer') : null;
  });

  constructor() {
    watchBankTasks();
  }
}
