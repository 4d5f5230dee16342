import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Store } from '@ngrx/store';
import { LinkAlerts } from '../bank-links';
import { selectBook } from '../book/book-state';
import { BalanceGraph } from '../book/graph/balance-graph';
import { DuplicateRows } from '../duplicates';
import { ForecastControl, SafeToSpend, ShortfallAlerts } from '../forecast';
import { GoalsCard } from '../goals';
import { RowsToReview } from '../imports';
import { ComingUp, ScheduleAlerts } from '../schedules';
import { BankReminders } from '../settlements';
import { DayPipe } from '../ui/format/day-pipe';
import { Sums } from '../ui/sums';
import { EmptyPots } from './empty-pots';
import { FullestPots } from './fullest-pots';
import { NeedsStatus } from './needs-status';
import { OverspentPots } from './overspent-pots';
import { selectShares } from './overview-selectors';

@Component({
  selector: 'cash-overview-page',
  imports: [
    BalanceGraph,
    BankReminders,
    ComingUp,
    DayPipe,
    DuplicateRows,
    EmptyPots,
    ForecastControl,
    FullestPots,
    GoalsCard,
    LinkAlerts,
    NeedsStatus,
    OverspentPots,
    RowsToReview,
    SafeToSpend,
    ScheduleAlerts,
    ShortfallAlerts,
    Sums,
  ],
  templateUrl: './overview-page.html',
  styleUrl: './overview-page.scss',
  host: { class: 'page' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OverviewPage {
  private readonly store = inject(Store);

  protected readonly book = this.store.selectSignal(selectBook);
  protected readonly shares = this.store.selectSignal(selectShares);
}
