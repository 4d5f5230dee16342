import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { IncomeReport } from '@contract/reports';
import { CashFlowStats } from '../cash-flow-stats';
import { FigureLink } from '../figure-link';
import { MonthNamePipe } from '../month-name-pipe';
import { NothingToReport } from '../nothing-to-report';
import { MonthBars } from './month-bars';

@Component({
  selector: 'cash-income-view',
  imports: [CashFlowStats, FigureLink, MonthBars, MonthNamePipe, NothingToReport],
  template: `
    @if (isEmpty()) {
      <cash-nothing-to-report heading="No income or spending in this time frame" />
    } @else {
      <section class="card">
        <cash-flow-stats [totals]="report()" />
        <cash-month-bars [months]="report().months" />
      </section>
      <div class="card flush">
        <div class="table-scroll">
          <table class="table" aria-label="Income and spending by month">
            <thead>
              <tr>
                <th scope="col">Month</th>
                <th scope="col" class="num">Income</th>
                <th scope="col" class="num">Spending</th>
                <th scope="col" class="num">Net</th>
              </tr>
            </thead>
            <tbody>
              @for (month of newestFirst(); track month.from) {
                <tr>
                  <th scope="row">{{ month | monthName }}</th>
                  <td class="num"><cash-figure [figure]="month.income" /></td>
                  <td class="num"><cash-figure [figure]="month.spending" /></td>
                  <td class="num"><cash-figure tone="flow" [figure]="month.net" /></td>
                </tr>
              }
            </tbody>
          </table>
        </div>
      </div>
    }
  `,
  styleUrl: './view.scss',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IncomeView {
  readonly report = input.required<IncomeReport>();

  protected readonly newestFirst = computed(() => this.report().months.toReversed());
  protected readonly isEmpty = computed(() =>
    this.report().months.every(({ income, spending, capital }) =>
      [income, spending, capital].every(({ amount }) => amount === 0),
    ),
  );
}
