import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { Account } from '@contract/accounts';
import type { Goal } from '@contract/goals';
import { Store } from '@ngrx/store';
import { Target } from 'lucide';
import { Icon } from '../ui/icon';
import { GoalProgress } from './goal-progress';
import { GoalWords } from './goal-words';
import { GoalViewActions } from './state/goals-actions';
import { selectGoalsByPot } from './state/goals-selectors';
import { goalsFeature } from './state/goals-state';
import { watchGoals } from './state/provide-goals';

/** A pot's goal, or the offer to set one. It shows nothing for any other account. */
@Component({
  selector: 'cash-goal-panel',
  imports: [GoalProgress, Icon],
  template: `
    @if (isShown()) {
      <section class="card" aria-label="Goal">
        <cash-icon class="muted desktop-only" [icon]="icon" />
        @if (goal(); as goal) {
          <strong class="terms">{{ words.terms(goal, account().currency) }}</strong>
          <cash-goal-progress [goal]="goal" [pot]="account()" />
        } @else {
          <span class="terms muted">With a goal, cash works out what this pot needs each month.</span>
        }
        <button type="button" class="button small" (click)="edit(account(), goal())">
          {{ goal() ? 'Edit goal' : 'Set a goal' }}
        </button>
      </section>
    }
  `,
  styles: `
    @use 'breakpoints' as *;
    :host {
      display: contents;
    }
    section {
      display: flex;
      flex: none;
      flex-wrap: wrap;
      align-items: center;
      gap: var(--space-2) var(--space-4);
      padding-block: var(--space-3);
    }
    .terms {
      flex: 1;
    }
    cash-goal-progress {
      flex: 2;
      @include phone {
        flex-basis: 100%;
        order: 1;
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class GoalPanel {
  private readonly store = inject(Store);
  private readonly loadable = this.store.selectSignal(goalsFeature.selectGoals);
  private readonly goals = this.store.selectSignal(selectGoalsByPot);

  readonly account = input.required<Account>();

  protected readonly words = inject(GoalWords);
  protected readonly icon = Target;
  protected readonly goal = computed(() => this.goals().get(this.account().id));
  protected readonly isShown = computed(() => {
    const { realAccountId, archived } = this.account();
    return realAccountId === null && !archived && this.loadable().value !== null;
  });

  constructor() {
    watchGoals();
  }

  protected edit(pot: Account, goal?: Goal): void {
    this.store.dispatch(GoalViewActions.editRequested({ pot, goal }));
  }
}
