import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  inject,
  input,
  signal,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import type { BalancePoint } from '@contract/book';
import uPlot from 'uplot';
import { DayFormat } from '../format/day-format';
import { DayPipe } from '../format/day-pipe';
import { CURRENCY } from '../format/locale';
import { MoneyFormat } from '../format/money-format';
import { MoneyPipe } from '../format/money-pipe';
import { Privacy } from '../privacy';
import { Theme } from '../theme';
import { plotData, plotOptions } from './balance-plot';
import type { ForecastPoint } from './forecast-point';

/** A balance over time as a step line. It fills its box. Show it in a `@defer`, which keeps uPlot lazy. */
@Component({
  selector: 'cash-balance-chart',
  imports: [DayPipe, MoneyPipe],
  templateUrl: './balance-chart.html',
  styleUrl: './balance-chart.scss',
  // uPlot makes elements of its own, which scoped styles would not reach.
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BalanceChart {
  private readonly money = inject(MoneyFormat);
  private readonly currency = inject(CURRENCY);
  private readonly days = inject(DayFormat);
  private readonly privacy = inject(Privacy);
  private readonly theme = inject(Theme);

  readonly label = input.required<string>();
  readonly points = input.required<readonly BalancePoint[]>();
  /** Drawn dashed and in its band, from the last of the points onward. */
  readonly forecast = input<readonly ForecastPoint[]>([]);

  private readonly box = viewChild.required<ElementRef<HTMLElement>>('box');
  private readonly pointer = signal<{ index: number; left: number } | null>(null);
  private readonly ahead = computed(
    () => this.forecast().filter(({ date }) => date > (this.points().at(-1)?.date ?? '')),
    // A forecast that adds nothing must not have the plot built a second time.
    { equal: (a, b) => a.length === 0 && b.length === 0 },
  );
  private readonly rows = computed((): (ForecastPoint & { isForecast: boolean })[] => [
    ...this.points().map((point) => ({ ...point, isForecast: false })),
    ...this.ahead().map((point) => ({ ...point, isForecast: true })),
  ]);

  /** A screen reader is spared the days on which nothing happened. */
  protected readonly steps = computed(() =>
    this.rows().filter(
      ({ balance }, index, rows) => balance !== rows[index - 1]?.balance || index === rows.length - 1,
    ),
  );
  protected readonly readout = computed(() => {
    const pointer = this.pointer();
    const row = pointer && this.rows()[pointer.index];
    return row ? { ...row, left: pointer.left } : null;
  });

  constructor() {
    afterRenderEffect((onCleanup) => {
      // A canvas does not follow the theme or privacy mode by itself.
      this.theme.isDark();
      this.privacy.isOn();
      const currency = this.currency();
      const box = this.box().nativeElement;
      const size = (): { width: number; height: number } => ({
        width: box.clientWidth,
        height: box.clientHeight,
      });
      const options = plotOptions({
        color: (token) => getComputedStyle(box).getPropertyValue(token).trim() || '#808080',
        writeAmount: (amount) => this.money.format(amount, 'compact', currency),
        writeDate: (date, style) => this.days.format(date, style),
        onPointer: (at) => this.pointer.set(at),
      });
      const plot = new uPlot({ ...options, ...size() }, plotData(this.points(), this.ahead()), box);
      const resizing = new ResizeObserver(() => {
        const { width, height } = size();
        if (width !== plot.width || height !== plot.height) plot.setSize({ width, height });
      });
      resizing.observe(box);
      onCleanup(() => {
        resizing.disconnect();
        plot.destroy();
      });
    });
  }

  protected describeBand({ low, high }: ForecastPoint): string {
    if (low === undefined || high === undefined || low === high) return '';
    return `Likely ${[low, high].map((amount) => this.money.format(amount, 'standard', this.currency())).join(' to ')}`;
  }
}
