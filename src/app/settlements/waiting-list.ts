import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  inject,
  input,
  viewChild,
} from '@angular/core';
import { RouterLink } from '@angular/router';
import type { TransfersDone } from '@contract/settlements';
import { Store } from '@ngrx/store';
import { Check, CircleCheck } from 'lucide';
import { DayPipe } from '../ui/format/day-pipe';
import { MoneyPipe } from '../ui/format/money-pipe';
import { Icon } from '../ui/icon';
import { SingleClick } from '../ui/single-click';
import { BankTasksActions } from './state/settlements-actions';
import { selectToDo, selectWaiting } from './state/settlements-selectors';
import { PAGE_SIZE } from './state/settlements-state';

/** The transfers that are in the book, and that a bank has yet to show. */
@Component({
  selector: 'cash-waiting-list',
  imports: [DayPipe, Icon, MoneyPipe, RouterLink, SingleClick],
  templateUrl: './waiting-list.html',
  styleUrls: ['./task-card.scss', './waiting-list.scss'],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class WaitingList {
  private readonly store = inject(Store);
  private readonly heading = viewChild.required<ElementRef<HTMLElement>>('heading');

  /** Lists the transfers that the user has yet to make, and not those that are made. */
  readonly isToDo = input(false, { transform: booleanAttribute });

  private readonly toDo = this.store.selectSignal(selectToDo);
  private readonly made = this.store.selectSignal(selectWaiting);

  protected readonly icons = { Check, CircleCheck };
  protected readonly pageSize = PAGE_SIZE;
  protected readonly waiting = computed(() => (this.isToDo() ? this.toDo() : this.made()));

  protected tickOff(done: TransfersDone): void {
    this.store.dispatch(BankTasksActions.transfersDone({ done }));
    this.heading().nativeElement.focus({ preventScroll: true });
  }

  protected turnTo(offset: number): void {
    this.store.dispatch(BankTasksActions.paged({ offset }));
    this.heading().nativeElement.focus();
  }
}
