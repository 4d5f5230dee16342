import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { Account } from '@contract/accounts';
import { bookMonth } from '@contract/dates';
import type { Goal } from '@contract/goals';
import { plural } from '@contract/text';
import { Store } from '@ngrx/store';
import { HandCoins, Pencil, Plus, Target } from 'lucide';
import { selectFundingAccounts, sumBalances } from '../book/accounts/account-groups';
import { selectMonthStartDay, selectToday } from '../book/book-state';
import { Amount } from '../ui/amount';
import { EmptyState } from '../ui/empty-state';
import { DayPipe } from '../ui/format/day-pipe';
import { Icon } from '../ui/icon';
import { LoadError } from '../ui/load-error';
import { GoalProgress } from './goal-progress';
import { GoalWords } from './goal-words';
import { GoalViewActions } from './state/goals-actions';
import {
  selectGoalGroups,
  selectNeeds,
  selectPotGoals,
  selectPotsWithoutGoal,
} from './state/goals-selectors';
import { goalsFeature } from './state/goals-state';
import { watchGoals } from './state/provide-goals';

@Component({
  selector: 'cash-goals-page',
  imports: [Amount, DayPipe, EmptyState, GoalProgress, Icon, LoadError, RouterLink],
  templateUrl: './goals-page.html',
  styleUrl: './goals-page.scss',
  host: { class: 'page' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class GoalsPage {
  private readonly store = inject(Store);
  private readonly today = this.store.selectSignal(selectToday);
  private readonly sources = this.store.selectSignal(selectFundingAccounts);

  protected readonly words = inject(GoalWords);
  protected readonly plural = plural;
  protected readonly icons = { HandCoins, Pencil, Plus, Target };
  protected readonly goals = this.store.selectSignal(goalsFeature.selectGoals);
  protected readonly groups = this.store.selectSignal(selectGoalGroups);
  protected readonly potGoals = this.store.selectSignal(selectPotGoals);
  protected readonly otherPots = this.store.selectSignal(selectPotsWithoutGoal);
  protected readonly needs = this.store.selectSignal(selectNeeds);
  protected readonly monthStartDay = this.store.selectSignal(selectMonthStartDay);
  protected readonly month = computed(() => bookMonth(this.today(), this.monthStartDay()));
  protected readonly free = computed(() => sumBalances(this.sources()));

  constructor() {
    watchGoals();
  }

  protected edit(pot: Account, goal?: Goal): void {
    this.store.dispatch(GoalViewActions.editRequested({ pot, goal }));
  }

  protected fund(): void {
    this.store.dispatch(GoalViewActions.fundingRequested());
  }

  protected retry(): void {
    this.store.dispatch(GoalViewActions.retried());
  }
}
