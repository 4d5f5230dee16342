import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { CashFlow } from '@contract/reports';
import { FigureLink } from './figure-link';

@Component({
  selector: 'cash-flow-stats',
  imports: [FigureLink],
  template: `
    <dl class="stats">
      <div class="stat">
        <dt>Income</dt>
        <dd><cash-figure [figure]="totals().income" /></dd>
      </div>
      <div class="stat">
        <dt>Spending</dt>
        <dd><cash-figure [figure]="totals().spending" /></dd>
      </div>
      <div class="stat">
        <dt>Net</dt>
        <dd><cash-figure tone="flow" [figure]="totals().net" /></dd>
        @if (keptPercent(); as percent) {
          <dd>{{ percent }}% of income</dd>
        }
      </div>
      @if (totals().capital.amount !== 0) {
        <div class="stat">
          <dt>Into loans and assets</dt>
          <dd><cash-figure [figure]="totals().capital" /></dd>
          <dd>Part of the net</dd>
        </div>
      }
    </dl>
  `,
  styleUrl: './views/view.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CashFlowStats {
  readonly totals = input.required<CashFlow>();

  protected readonly keptPercent = computed(() => {
    const { income, net } = this.totals();
    return income.amount > 0 && net.amount > 0 ? Math.round((100 * net.amount) / income.amount) : 0;
  });
}
