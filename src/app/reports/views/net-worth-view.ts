import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { NetWorthReport } from '@contract/reports';
import { Amount } from '../../ui/amount';
import { BalanceChart } from '../../ui/chart/balance-chart';
import { fromStart } from '../../ui/chart/from-start';
import { DayPipe } from '../../ui/format/day-pipe';
import { CURRENCY } from '../../ui/format/locale';
import { FigureLink } from '../figure-link';
import { MonthNamePipe } from '../month-name-pipe';
import { NothingToReport } from '../nothing-to-report';

/** Leaves out the time before the book began. */
function fromFirst<Item>(items: readonly Item[], isUsed: (item: Item) => boolean): Item[] {
  return items.slice(Math.max(items.findIndex(isUsed), 0));
}

@Component({
  selector: 'cash-net-worth-view',
  imports: [Amount, BalanceChart, DayPipe, FigureLink, MonthNamePipe, NothingToReport],
  templateUrl: './net-worth-view.html',
  styleUrl: './view.scss',
  styles: '.chart { height: 260px; }',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NetWorthView {
  protected readonly currency = inject(CURRENCY);
  readonly report = input.required<NetWorthReport>();

  protected readonly isEmpty = computed(() => {
    const { points, realAccounts } = this.report();
    return (
      points.every(({ balance }) => balance === 0) &&
      realAccounts.every(({ balance }) => balance.amount === 0)
    );
  });
  protected readonly points = computed(() => {
    const { points, from, balance, change, opening } = this.report();
    const whole = fromStart(points, from, balance.amount - change.amount - opening.amount);
    return fromFirst(whole, (point) => point.balance !== 0);
  });
  protected readonly tables = computed(() => {
    const { months, realAccounts } = this.report();
    const usedMonths = fromFirst(
      months,
      ({ change, balance }) => change.amount !== 0 || balance.amount !== 0,
    );
    return [
      { heading: 'By month', subject: 'Month', total: 'Net worth', rows: usedMonths.toReversed() },
      { heading: 'By account', subject: 'At the bank', total: 'Balance', rows: realAccounts },
    ].filter(({ rows }) => rows.length > 0);
  });
}
