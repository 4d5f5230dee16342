import type { Budget } from '@contract/budget';
import { createFeature, createReducer, on } from '@ngrx/store';
import { failed, type Loadable, loaded, loading, notLoaded } from '../../book/loadable';
import { type Assignment, BudgetApiActions, BudgetPageActions } from './budget-actions';

export interface BudgetState {
  readonly budget: Loadable<Budget>;
  /** What the user has typed and the server has yet to answer, oldest first. */
  readonly unsaved: readonly Assignment[];
}

const initialState: BudgetState = { budget: notLoaded, unsaved: [] };

export const budgetFeature = createFeature({
  name: 'budget',
  reducer: createReducer(
    initialState,
    on(BudgetPageActions.opened, BudgetPageActions.retried, (state): BudgetState => ({
      ...state,
      budget: loading(state.budget),
    })),
    on(BudgetPageActions.closed, (state): BudgetState => ({ ...state, budget: notLoaded })),
    on(BudgetApiActions.loaded, (state, { budget }): BudgetState => ({ ...state, budget: loaded(budget) })),
    on(BudgetApiActions.loadFailed, (state, { problem }): BudgetState => ({
      ...state,
      budget: failed(problem, state.budget),
    })),
    on(BudgetPageActions.assigned, (state, { assignment }): BudgetState => ({
      ...state,
      unsaved: [...state.unsaved, assignment],
    })),
    on(BudgetApiActions.assignmentAnswered, (state, { assignment, budget }): BudgetState => ({
      budget:
        budget && budget.month === state.budget.value?.month
          ? { ...state.budget, value: budget }
          : state.budget,
      unsaved: state.unsaved.filter((other) => other !== assignment),
    })),
  ),
});
