import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { totalOfParts } from '@contract/currencies';
import type { Occurrence } from '@contract/schedules';
import { Store } from '@ngrx/store';
import { CalendarClock, CalendarX } from 'lucide';
import { selectKnownAccounts } from '../book/book-state';
import { DayPipe } from '../ui/format/day-pipe';
import { TODAY } from '../ui/format/locale';
import { MessagePipe } from '../ui/format/message-pipe';
import { MoneyPipe } from '../ui/format/money-pipe';
import { Icon } from '../ui/icon';
import { SingleClick } from '../ui/single-click';
import { titleOf } from './outline';
import { watchAgenda } from './state/provide-agenda';
import { AgendaActions } from './state/schedules-actions';
import { selectNeedingUser } from './state/schedules-selectors';
import { keyOf, schedulesFeature } from './state/schedules-state';

/** Rows for the overview's "Needs you": what is due, and what cannot be recorded. */
@Component({
  selector: 'cash-schedule-alerts',
  imports: [MessagePipe, DayPipe, Icon, MoneyPipe, RouterLink, SingleClick],
  templateUrl: './schedule-alerts.html',
  styles: '.spacer { min-width: 0; overflow-wrap: anywhere; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ScheduleAlerts {
  private readonly store = inject(Store);
  private readonly busyKeys = this.store.selectSignal(schedulesFeature.selectBusyKeys);

  readonly reading = this.store.selectSignal(schedulesFeature.selectAgenda);

  protected readonly icons = { CalendarClock, CalendarX };
  protected readonly today = inject(TODAY);
  protected readonly occurrences = this.store.selectSignal(selectNeedingUser);
  protected readonly titleOf = titleOf;
  protected readonly totalOfParts = totalOfParts;
  protected readonly known = this.store.selectSignal(selectKnownAccounts);

  constructor() {
    watchAgenda();
  }

  protected record(occurrence: Occurrence): void {
    if (!this.busyKeys().includes(keyOf(occurrence)))
      this.store.dispatch(AgendaActions.recorded({ occurrence }));
  }
}
