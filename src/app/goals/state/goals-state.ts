import type { FundingPreview, Goal } from '@contract/goals';
import type { Money } from '@contract/money';
import { createFeature, createReducer, on } from '@ngrx/store';
import { failed, type Loadable, loaded, loading, notLoaded } from '../../book/loadable';
import { GoalFormActions, GoalsApiActions, GoalViewActions } from './goals-actions';

export interface GoalsState {
  readonly goals: Loadable<readonly Goal[]>;
  readonly preview: Loadable<FundingPreview>;
  /** How much of the amounts that the user has typed is needed for bills. */
  readonly unsafe: Money;
}

const initialState: GoalsState = { goals: notLoaded, preview: notLoaded, unsafe: 0 };

export const goalsFeature = createFeature({
  name: 'goals',
  reducer: createReducer(
    initialState,
    on(GoalViewActions.opened, GoalViewActions.retried, (state): GoalsState => ({
      ...state,
      goals: loading(state.goals),
    })),
    on(GoalsApiActions.loaded, (state, { goals }): GoalsState => ({ ...state, goals: loaded(goals) })),
    on(GoalsApiActions.loadFailed, (state, { problem }): GoalsState => ({
      ...state,
      goals: failed(problem, state.goals),
    })),
    on(GoalViewActions.fundingRequested, (state): GoalsState => ({ ...state, preview: notLoaded })),
    on(GoalFormActions.proposalRequested, (state): GoalsState => ({
      ...state,
      preview: loading(state.preview),
      unsafe: 0,
    })),
    on(GoalsApiActions.amountsChecked, (state, { unsafe }): GoalsState => ({ ...state, unsafe })),
    on(GoalsApiActions.previewed, (state, { preview }): GoalsState => ({
      ...state,
      preview: loaded(preview),
    })),
    on(GoalsApiActions.previewFailed, (state, { problem }): GoalsState => ({
      ...state,
      preview: failed(problem),
    })),
  ),
});
