import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { createSelector, Store } from '@ngrx/store';
import { DayPipe } from '../ui/format/day-pipe';
import { watchAgenda } from './state/provide-agenda';
import { selectComing } from './state/schedules-selectors';
import { TemplateSummary } from './template-summary';

const MAX_ROWS = 5;

const selectNextFew = createSelector(selectComing, (coming) =>
  coming.filter(({ skipped }) => !skipped).slice(0, MAX_ROWS),
);

/** The overview's card of the next few occurrences. */
@Component({
  selector: 'cash-coming-up',
  imports: [DayPipe, RouterLink, TemplateSummary],
  template: `
    @if (occurrences().length > 0) {
      <section class="card flush" aria-labelledby="coming-up-heading">
        <div class="card-header">
          <h2 id="coming-up-heading">Coming up</h2>
          <a class="link-button" routerLink="/schedules">Show all</a>
        </div>
        <ul class="list">
          @for (occurrence of occurrences(); track $index) {
            <li class="list-row">
              <cash-template-summary
                [template]="occurrence.transaction"
                [when]="occurrence.date | day: 'short'"
              />
            </li>
          }
        </ul>
      </section>
    }
  `,
  styles: ':host { display: contents; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ComingUp {
  protected readonly occurrences = inject(Store).selectSignal(selectNextFew);

  constructor() {
    watchAgenda();
  }
}
