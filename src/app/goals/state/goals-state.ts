import type { FundingPreview, Goal } from '@contract/goals';
import type { Problem } from '@contract/refusal';
import { createFeature, createReducer, on } from '@ngrx/store';
import { failed, type Loadable, loaded, loading, notLoaded } from '../../book/loadable';
import { GoalFormActions, GoalsApiActions, GoalViewActions } from './goals-actions';

export interface GoalsState {
  readonly goals: Loadable<readonly Goal[]>;
  readonly preview: Loadable<FundingPreview>;
  readonly saving: boolean;
  readonly formProblem: Problem | null;
}

const initialState: GoalsState = { goals: notLoaded, preview: notLoaded, saving: false, formProblem: null };

export const FORM_SUBMISSIONS = [
  GoalFormActions.goalSet,
  GoalFormActions.goalRemoved,
  GoalFormActions.funded,
] as const;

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
    on(GoalFormActions.opened, (state): GoalsState => ({ ...state, preview: notLoaded, formProblem: null })),
    on(GoalFormActions.sourceChosen, (state): GoalsState => ({ ...state, preview: loading(state.preview) })),
    on(GoalsApiActions.previewed, (state, { preview }): GoalsState => ({
      ...state,
      preview: loaded(preview),
    })),
    on(GoalsApiActions.previewFailed, (state, { problem }): GoalsState => ({
      ...state,
      preview: failed(problem),
    })),
    on(...FORM_SUBMISSIONS, (state): GoalsState => ({ ...state, saving: true, formProblem: null })),
    on(GoalsApiActions.formAccepted, (state): GoalsState => ({ ...state, saving: false })),
    on(GoalsApiActions.formRefused, (state, { problem }): GoalsState => ({
      ...state,
      saving: false,
      formProblem: problem,
    })),
  ),
});
