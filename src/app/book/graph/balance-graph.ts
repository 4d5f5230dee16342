import { ChangeDetectionStrategy, Component, computed, DestroyRef, inject, input } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, Router } from '@angular/router';
import type { BalancePoint } from '@contract/book';
import type { Money } from '@contract/money';
import { Store } from '@ngrx/store';
import { Amount } from '../../ui/amount';
import { BalanceChart } from '../../ui/chart/balance-chart';
import { DayFormat } from '../../ui/day-format';
import { LoadError } from '../../ui/load-error';
import { TODAY } from '../../ui/locale';
import { PRESETS, rangeOf, type TimeFrame } from '../../ui/chart/time-frame';
import { TimeFramePicker } from '../../ui/chart/time-frame-picker';
import { GraphActions } from './graph-actions';
import { graphFeature } from './graph-state';
import type { BalanceOwner } from './history-client';

/**
 * A balance, and how it moved over the time frame in the URL's `period`. One to a page.
 * Its content stands beside the time frame.
 */
@Component({
  selector: 'cash-balance-graph',
  imports: [Amount, BalanceChart, LoadError, TimeFramePicker],
  templateUrl: './balance-graph.html',
  styleUrl: './balance-graph.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BalanceGraph {
  private readonly store = inject(Store);
  private readonly router = inject(Router);
  private readonly today = inject(TODAY);
  private readonly days = inject(DayFormat);
  private readonly query = toSignal(inject(ActivatedRoute).queryParamMap);

  readonly owner = input<BalanceOwner>('book');
  readonly label = input.required<string>();
  readonly balance = input.required<Money>();
  readonly defaultFrame = input<TimeFrame>('3m');
  readonly showsPicker = input(true);
  /** Shown where the time frame reaches today. */
  readonly forecast = input<readonly BalancePoint[]>([]);

  protected readonly history = this.store.selectSignal(graphFeature.selectHistory);
  protected readonly frame = computed(() => {
    const asked = this.query()?.get('period');
    return asked && rangeOf(asked, this.today()) ? asked : this.defaultFrame();
  });
  private readonly range = computed(
    () => rangeOf(this.frame(), this.today()) ?? { from: null, to: this.today() },
  );
  protected readonly frameName = computed(
    () => PRESETS.find(({ frame }) => frame === this.frame())?.name ?? 'these dates',
  );
  protected readonly shownForecast = computed(() =>
    this.range().to === this.today() ? this.forecast() : [],
  );
  protected readonly change = computed(() => {
    const points = this.history().value ?? [];
    const [first, last] = [points[0], points.at(-1)];
    if (!first || !last) return null;
    const startsLate = first.date > (this.range().from ?? first.date);
    const span = startsLate ? `since ${this.days.format(first.date, 'short')}` : `over ${this.frameName()}`;
    return { amount: last.balance - first.balance, span };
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
