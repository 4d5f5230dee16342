import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Store } from '@ngrx/store';
import { MoneyFormat } from '../ui/format/money-format';
import { GoalProgress } from './goal-progress';
import { GoalViewActions } from './state/goals-actions';
import { selectNeeds, selectPotGoals, selectSavings } from './state/goals-selectors';
import { watchGoals } from './state/provide-goals';

const MAX_SHOWN = 4;

/** What the month still needs, and how the saving goes. It shows nothing in a book without goals. */
@Component({
  selector: 'cash-goals-card',
  imports: [GoalProgress, RouterLink],
  template: `
    @if (potGoals().length > 0) {
      <section class="card flush" aria-labelledby="goals-card-heading">
        <header class="card-header">
          <h2 id="goals-card-heading">Goals</h2>
          <a class="link-button" routerLink="/budget">Show all</a>
        </header>
        <div class="list-row">
          @if (needs().length > 0) {
            <span class="spacer"
              >This month still needs <strong>{{ money.formatAll(needs()) }}</strong></span
            >
            <button type="button" class="button small" (click)="fund()">Fund my pots</button>
          } @else {
            <span class="muted">Every goal has what it needs this month.</span>
          }
        </div>
        <ul class="list">
          @for (item of shown(); track item.pot.id) {
            <li class="list-row">
              <a class="row-link truncate" [routerLink]="['/accounts', item.pot.id]">{{ item.pot.name }}</a>
              <cash-goal-progress [goal]="item.goal" [pot]="item.pot" />
            </li>
          }
        </ul>
      </section>
    }
  `,
  styles: `
    :host {
      display: contents;
    }
    li {
      flex-wrap: wrap;
      align-items: baseline;
      gap: 2px var(--space-3);
      padding-block: var(--space-2);
    }
    li > a {
      flex: 1 1 110px;
    }
    cash-goal-progress {
      flex: 4 1 290px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class GoalsCard {
  protected readonly money = inject(MoneyFormat);
  private readonly store = inject(Store);
  private readonly savings = this.store.selectSignal(selectSavings);

  protected readonly potGoals = this.store.selectSignal(selectPotGoals);
  protected readonly needs = this.store.selectSignal(selectNeeds);
  protected readonly shown = computed(() => this.savings().slice(0, MAX_SHOWN));

  constructor() {
    watchGoals();
  }

  protected fund(): void {
    this.store.dispatch(GoalViewActions.fundingRequested());
  }
}
