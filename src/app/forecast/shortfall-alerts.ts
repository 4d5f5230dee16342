import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Store } from '@ngrx/store';
import { TrendingDown } from 'lucide';
import { DayPipe } from '../ui/format/day-pipe';
import { TODAY } from '../ui/format/locale';
import { MoneyPipe } from '../ui/format/money-pipe';
import { Icon } from '../ui/icon';
import { selectShortfallWarnings } from './state/forecast-selectors';
import { forecastFeature } from './state/forecast-state';
import { watchOutlook } from './state/provide-forecast';

/** Rows for the overview's "Needs you": the first day on which something would fall below zero. */
@Component({
  selector: 'cash-shortfall-alerts',
  imports: [DayPipe, Icon, MoneyPipe, RouterLink],
  template: `
    @for (warning of warnings(); track $index) {
      <div class="list-row">
        <cash-icon [icon]="icon" />
        <span class="spacer">
          <a
            class="row-link"
            [routerLink]="warning.accountId ? ['/accounts', warning.accountId] : '/accounts'"
            [queryParams]="{ ahead: '1y', view: warning.isPot ? null : 'bank' }"
            >{{ warning.name }}</a
          >
          {{ warning.isPot ? 'would be' : 'at the bank would be' }}
          <span class="negative num">{{ -warning.balance | money: 'standard' : warning.currency }}</span>
          below zero
          {{ warning.date === today() ? 'today' : 'on ' + (warning.date | day: 'short') }}
        </span>
      </div>
    }
  `,
  styles: 'cash-icon { color: var(--warning); } .spacer { min-width: 0; overflow-wrap: anywhere; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ShortfallAlerts {
  private readonly store = inject(Store);

  readonly reading = this.store.selectSignal(forecastFeature.selectOutlook);

  protected readonly icon = TrendingDown;
  protected readonly today = inject(TODAY);
  protected readonly warnings = this.store.selectSignal(selectShortfallWarnings);

  constructor() {
    watchOutlook();
  }
}
