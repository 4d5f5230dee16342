import type { Account } from '@contract/accounts';
import type { Budget, BudgetFill, BudgetMove } from '@contract/budget';
import type { Money } from '@contract/money';
import type { Problem } from '@contract/problem';
import { createActionGroup, emptyProps, props } from '@ngrx/store';

export interface Assignment {
  readonly month: string;
  readonly pot: Account;
  readonly assigned: Money;
}

export const BudgetPageActions = createActionGroup({
  source: 'Budget Page',
  events: {
    Opened: props<{ month: string }>(),
    Retried: emptyProps(),
    Closed: emptyProps(),
    Assigned: props<{ assignment: Assignment }>(),
    Moved: props<{ month: string; move: BudgetMove; currency: string }>(),
    'Fill Requested': props<{ month: string; fill: BudgetFill }>(),
  },
});

export const BudgetApiActions = createActionGroup({
  source: 'Budget API',
  events: {
    Loaded: props<{ budget: Budget }>(),
    'Load Failed': props<{ problem: Problem }>(),
    /** Without a budget, it was refused. */
    'Assignment Answered': props<{ assignment: Assignment; budget: Budget | null }>(),
  },
});
