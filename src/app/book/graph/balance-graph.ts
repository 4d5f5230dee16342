import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  inject,
  input,
  untracked,
} from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, Router } from '@angular/router';
import type { Money } from '@contract/money';
import { Store } from '@ngrx/store';
import { Amount } from '../../ui/amount';
import { BalanceChart } from '../../ui/chart/balance-chart';
import type { ForecastPoint } from '../../ui/chart/forecast-point';
import { fromStart } from '../../ui/chart/from-start';
import { type DateRange, latestMonths, PRESETS, rangeOf, type TimeFrame } from '../../ui/chart/time-frame';
import { TimeFramePicker } from '../../ui/chart/time-frame-picker';
import { DayFormat } from '../../ui/format/day-format';
import { TODAY } from '../../ui/format/locale';
import { LoadError } from '../../ui/load-error';
import { selectMonthStartDay } from '../book-state';
import { MissingRates } from '../missing-rates';
import { GraphActions } from './graph-actions';
import { graphFeature } from './graph-state';
import type { BalanceOwner } from './history-client';

/**
 * A balance, and how it moved over the time frame in the URL's `period`. A page can have only one such
 * graph. Projected content is shown beside the time frame.
 */
@Component({
  selector: 'cash-balance-graph',
  imports: [Amount, BalanceChart, LoadError, MissingRates, TimeFramePicker],
  templateUrl: './balance-graph.html',
  styleUrl: './balance-graph.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BalanceGraph {
  private readonly store = inject(Store);
  private readonly router = inject(Router);
  private readonly today = inject(TODAY);
  private readonly monthStartDay = this.store.selectSignal(selectMonthStartDay);
  private readonly days = inject(DayFormat);
  private readonly query = toSignal(inject(ActivatedRoute).queryParamMap);

  readonly owner = input<BalanceOwner>('book');
  readonly label = input.required<string>();
  readonly balance = input.required<Money>();
  readonly defaultFrame = input<TimeFrame>('3m');
  /** Counts months as the reports do, so that both give the same change. */
  readonly wholeMonths = input(false, { transform: booleanAttribute });
  readonly showsPicker = input(true);
  readonly showsChart = input(true);
  /** Shown where the time frame reaches today. */
  readonly forecast = input<readonly ForecastPoint[]>([]);

  protected readonly history = this.store.selectSignal(graphFeature.selectHistory);
  protected readonly frame = computed(() => {
    const asked = this.query()?.get('period');
    return asked && rangeOf(asked, this.today()) ? asked : this.defaultFrame();
  });
  private readonly preset = computed(() => PRESETS.find(({ frame }) => frame === this.frame()));
  /** Not for the one-month frame, which would cover a single day on the first of a month. */
  private readonly monthCount = computed(() => {
    const months = this.preset()?.months ?? 0;
    return this.wholeMonths() && months > 1 ? months : null;
  });
  private readonly range = computed((): DateRange => {
    const months = this.monthCount();
    if (months) return latestMonths(months, this.today(), this.monthStartDay());
    return rangeOf(this.frame(), this.today()) ?? { from: null, to: this.today() };
  });
  protected readonly frameName = computed(() => this.preset()?.name ?? 'these dates');
  protected readonly shownForecast = computed(() =>
    this.range().to === this.today() ? this.forecast() : [],
  );
  private readonly loadedHistory = computed(() => this.history().value);
  protected readonly points = computed(() => {
    const value = this.loadedHistory();
    // `range` is untracked: the old line stays while a new time frame loads, and must keep its old start.
    return value && fromStart(value.points, untracked(this.range).from, value.startBalance);
  });
  protected readonly change = computed(() => {
    const history = this.history().value;
    const first = history?.points[0];
    if (!first) return null;
    const { from } = this.range();
    const startsLate = from !== null && history.startBalance === 0 && first.date > from;
    const since = `since ${this.days.format(startsLate ? first.date : (from ?? first.date), 'short')}`;
    return {
      amount: history.change,
      span: startsLate || this.monthCount() ? since : `over ${this.frameName()}`,
    };
  });

  constructor() {
    this.store.dispatch(() => GraphActions.shown({ owner: this.owner(), range: this.range() }));
    inject(DestroyRef).onDestroy(() => this.store.dispatch(GraphActions.hidden()));
  }

  protected choose(period: TimeFrame): void {
    void this.router.navigate([], { queryParams: { period }, queryParamsHandling: 'merge' });
  }

  protected retry(): void {
    this.store.dispatch(GraphActions.retried());
  }
}
