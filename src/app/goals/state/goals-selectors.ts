import type { Account } from '@contract/accounts';
import { sumByCurrency } from '@contract/currencies';
import type { Goal } from '@contract/goals';
import { createSelector } from '@ngrx/store';
import { selectPotGroups } from '../../book/accounts/account-groups';
import { isForEachMonth } from '../goal-words';
import { goalsFeature } from './goals-state';

export interface PotGoal {
  readonly pot: Account;
  readonly goal: Goal;
}

export const selectGoalsByPot = createSelector(
  goalsFeature.selectGoals,
  ({ value }): ReadonlyMap<number, Goal> => new Map(value?.map((goal) => [goal.accountId, goal])),
);

export const selectPotGoals = createSelector(selectPotGroups, selectGoalsByPot, (groups, goals) =>
  groups
    .flatMap(({ pots }) => pots)
    .flatMap((pot): PotGoal[] => {
      const goal = goals.get(pot.id);
      return goal ? [{ pot, goal }] : [];
    }),
);

export const selectNeeds = createSelector(selectPotGoals, (items) =>
  sumByCurrency(items.map(({ goal, pot }) => ({ amount: goal.needed, currency: pot.currency }))).filter(
    ({ amount }) => amount > 0,
  ),
);

/** What is being saved up for. The goals of each month have no end to look forward to. */
export const selectSavings = createSelector(selectPotGoals, (items) =>
  items.filter(({ goal }) => !isForEachMonth(goal.kind)),
);
