import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Store } from '@ngrx/store';
import { CircleCheck } from 'lucide';
import { Icon } from '../ui/icon';
import { LoadError } from '../ui/load-error';
import { SettlementRow } from './settlement-row';
import { watchBankTasks } from './state/provide-settlements';
import { BankTasksActions } from './state/settlements-actions';
import { selectSettlementLines } from './state/settlements-selectors';
import { settlementsFeature } from './state/settlements-state';
import { WaitingList } from './waiting-list';

@Component({
  selector: 'cash-settlements-page',
  imports: [Icon, LoadError, SettlementRow, WaitingList],
  templateUrl: './settlements-page.html',
  styleUrl: './task-card.scss',
  host: { class: 'page narrow' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SettlementsPage {
  private readonly store = inject(Store);

  protected readonly calmIcon = CircleCheck;
  protected readonly tasks = this.store.selectSignal(settlementsFeature.selectTasks);
  protected readonly lines = this.store.selectSignal(selectSettlementLines);

  constructor() {
    watchBankTasks();
  }

  protected retry(): void {
    this.store.dispatch(BankTasksActions.retried());
  }
}
