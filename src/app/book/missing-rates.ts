import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { MissingRate } from '@contract/rates';
import { DayPipe } from '../ui/format/day-pipe';

/** Says that the totals beside it leave something out, and leads to where the rate can be given. */
@Component({
  selector: 'cash-missing-rates',
  imports: [DayPipe, RouterLink],
  template: `
    @for (rate of rates(); track rate.currency) {
      <p class="callout warning small">
        <span>
          This leaves out {{ rate.currency }}, which has no rate for {{ rate.date | day }}.
          <a routerLink="/settings/rates" [queryParams]="rate">Add the rate</a>
        </span>
      </p>
    }
  `,
  styles:
    ':host { display: grid; gap: var(--space-1); margin-block: var(--space-1); } :host:empty { display: none; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MissingRates {
  readonly rates = input.required<readonly MissingRate[] | undefined>();
}
