import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Store } from '@ngrx/store';
import { Amount } from '../ui/amount';
import { DayPipe } from '../ui/day-pipe';
import { MoneyPipe } from '../ui/money-pipe';
import { forecastFeature } from './state/forecast-state';
import { watchOutlook } from './state/provide-forecast';

/** The overview's card of what the free money allows until the next income. */
@Component({
  selector: 'cash-safe-to-spend',
  imports: [Amount, DayPipe, MoneyPipe],
  template: `
    <section class="card" aria-label="Safe to spend">
      <dl class="stat">
        @if (outlook().value?.safeToSpend; as safe) {
          <dt>Safe to spend until {{ safe.nextIncomeOn ?? safe.through | day: 'short' }}</dt>
          <dd><cash-amount [value]="safe.amount" /></dd>
          <dd>
            {{ safe.nextIncomeOn ? 'Your next income arrives then.' : 'No income is scheduled.' }}
            @if (safe.amount < safe.free) {
              This allows for {{ safe.free - safe.amount | money }} that is due, and any overspent pots.
            } @else if (safe.amount > safe.free) {
              This includes {{ safe.amount - safe.free | money }} that is due to you but not yet recorded.
            } @else {
              Overspent pots are taken off.
            }
          </dd>
        } @else {
          <dt>Safe to spend</dt>
          <dd [class.skeleton]="!outlook().problem"></dd>
          <dd>{{ outlook().problem?.detail }}</dd>
        }
      </dl>
    </section>
  `,
  styles: `
    :host {
      display: contents;
    }
    dd {
      min-height: 1lh;
    }
    cash-amount {
      font-variant-numeric: normal;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SafeToSpend {
  protected readonly outlook = inject(Store).selectSignal(forecastFeature.selectOutlook);

  constructor() {
    watchOutlook();
  }
}
