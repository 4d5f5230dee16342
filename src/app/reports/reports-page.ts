import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  inject,
  input,
  linkedSignal,
} from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import type { SpendingGrouping } from '@contract/reports';
import { Store } from '@ngrx/store';
import { Download } from 'lucide';
import { selectMonthStartDay, selectToday } from '../book/book-state';
import { MissingRates } from '../book/missing-rates';
import { DateRangeForm } from '../ui/chart/date-range-form';
import type { TimeFrame } from '../ui/chart/time-frame';
import { DayPipe } from '../ui/format/day-pipe';
import { Icon } from '../ui/icon';
import { LoadError } from '../ui/load-error';
import { FlowView } from './flow/flow-view';
import { readFrame, REPORT_FRAMES } from './report-frames';
import { addressOf, type Report, type ReportRequest } from './state/report-request';
import { ReportsPageActions } from './state/reports-actions';
import { reportsFeature } from './state/reports-state';
import { IncomeView } from './views/income-view';
import { NetWorthView } from './views/net-worth-view';
import { PotsView } from './views/pots-view';
import { SpendingView } from './views/spending-view';

const TABS: readonly { name: Report['name']; label: string; shortLabel?: string }[] = [
  { name: 'net-worth', label: 'Net worth' },
  { name: 'income', label: 'Income and spending', shortLabel: 'Income' },
  { name: 'spending', label: 'Spending' },
  { name: 'pots', label: 'Pots by month', shortLabel: 'Pots' },
  { name: 'flow', label: 'Money flow', shortLabel: 'Flow' },
];
const GROUPINGS: readonly SpendingGrouping[] = ['pot', 'payee', 'tag'];

@Component({
  selector: 'cash-reports-page',
  imports: [
    DateRangeForm,
    DayPipe,
    FlowView,
    Icon,
    IncomeView,
    LoadError,
    MissingRates,
    NetWorthView,
    PotsView,
    RouterLink,
    SpendingView,
  ],
  templateUrl: './reports-page.html',
  styleUrl: './reports-page.scss',
  host: { class: 'page' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReportsPage {
  private readonly store = inject(Store);
  private readonly router = inject(Router);
  private readonly today = this.store.selectSignal(selectToday);
  private readonly monthStartDay = this.store.selectSignal(selectMonthStartDay);

  // The three parameters of the URL's query.
  readonly report = input<string>();
  readonly frame = input<TimeFrame>();
  readonly by = input<string>();

  protected readonly tabs = TABS;
  protected readonly frames = REPORT_FRAMES;
  protected readonly downloadIcon = Download;
  protected readonly shown = this.store.selectSignal(reportsFeature.selectReport);
  protected readonly range = computed(() => readFrame(this.frame(), this.today(), this.monthStartDay()));
  protected readonly showsDates = linkedSignal(
    () => !REPORT_FRAMES.some(({ frame }) => frame === this.range().frame),
  );
  protected readonly request = computed((): ReportRequest => ({
    name: TABS.find(({ name }) => name === this.report())?.name ?? 'net-worth',
    from: this.range().from,
    to: this.range().to,
    by: GROUPINGS.find((grouping) => grouping === this.by()) ?? 'pot',
  }));
  protected readonly csvAddress = computed(() => addressOf(this.request(), 'csv'));

  constructor() {
    this.store.dispatch(() => ReportsPageActions.requested({ request: this.request() }));
    inject(DestroyRef).onDestroy(() => this.store.dispatch(ReportsPageActions.closed()));
  }

  /** An empty frame shows the form for custom dates. */
  protected chooseFrame(frame: TimeFrame): void {
    this.showsDates.set(!REPORT_FRAMES.some((named) => named.frame === frame));
    if (frame) void this.router.navigate([], { queryParams: { frame }, queryParamsHandling: 'merge' });
  }

  protected retry(): void {
    this.store.dispatch(ReportsPageActions.requested({ request: this.request() }));
  }
}
