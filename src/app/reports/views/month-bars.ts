import { ChangeDetectionStrategy, Component, computed, inject, input, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { CashFlow } from '@contract/reports';
import { DayFormat } from '../../ui/format/day-format';
import { MoneyFormat } from '../../ui/format/money-format';
import { MoneyPipe } from '../../ui/format/money-pipe';
import { Viewport } from '../../ui/viewport';
import { logQueryOf } from '../figure-link';
import { MonthNamePipe } from '../month-name-pipe';
import { axisFor } from './axis';

// A bar's greatest width, in percent of the chart, so that a chart of one or two months has no huge bars.
const MAX_BAR_PERCENT = 6;

/** Income beside spending. It is laid out in percent, so it needs no measuring. The table below it serves screen readers. */
@Component({
  selector: 'cash-month-bars',
  imports: [MoneyPipe, MonthNamePipe, RouterLink],
  templateUrl: './month-bars.html',
  styleUrl: './month-bars.scss',
  host: { 'aria-hidden': 'true', '(pointerleave)': 'pointed.set(null)' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MonthBars {
  private readonly money = inject(MoneyFormat);
  private readonly days = inject(DayFormat);
  private readonly viewport = inject(Viewport);

  readonly months = input.required<readonly CashFlow[]>();

  private readonly axis = computed(() =>
    axisFor(this.months().flatMap(({ income, spending }) => [income.amount, spending.amount])),
  );

  protected readonly pointed = signal<CashFlow | null>(null);
  protected readonly ticks = computed(() =>
    this.axis().ticks.map((amount) => ({
      amount,
      y: `${this.axis().depthOf(amount)}%`,
      label: this.money.format(amount, 'compact'),
    })),
  );
  protected readonly columns = computed(() => {
    const [months, axis] = [this.months(), this.axis()];
    const width = 100 / months.length;
    const barWidth = Math.min(width * 0.34, MAX_BAR_PERCENT);
    const labelEvery = Math.ceil(months.length / (this.viewport.isPhone() ? 3 : 12));
    return months.map((month, index) => {
      const middle = (index + 0.5) * width;
      const isLabelled = index % labelEvery === Math.floor((labelEvery - 1) / 2);
      const bars = (['income', 'spending'] as const).map((kind) => {
        const [end, zero] = [axis.depthOf(month[kind].amount), axis.depthOf(0)];
        return {
          kind,
          query: logQueryOf(month[kind]),
          x: `${middle + barWidth * (kind === 'income' ? -1.04 : 0.04)}%`,
          y: `${Math.min(end, zero)}%`,
          width: `${barWidth}%`,
          height: `${Math.abs(end - zero)}%`,
        };
      });
      const label = isLabelled ? this.days.format(month.from, 'month') : null;
      return { month, x: `${index * width}%`, width: `${width}%`, middle: `${middle}%`, label, bars };
    });
  });
}
