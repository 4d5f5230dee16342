import type { MoveInChoices, MoveInProgress, MoveInSummary } from '@contract/moving-in';
import type { Problem } from '@contract/problem';
import { createFeature, createReducer, on } from '@ngrx/store';
import { failed, type Loadable, loaded, loading, notLoaded } from '../../book/loadable';
import { MoveInApiActions, MoveInPageActions } from './move-in-actions';

interface MoveInState {
  readonly fileName: string | null;
  readonly choices: MoveInChoices;
  readonly preview: Loadable<MoveInSummary>;
  /** Null until the user has confirmed. */
  readonly progress: MoveInProgress | null;
  readonly failure: Problem | null;
}

const initialState: MoveInState = {
  fileName: null,
  choices: {},
  preview: notLoaded,
  progress: null,
  failure: null,
};

export const moveInFeature = createFeature({
  name: 'moveIn',
  reducer: createReducer(
    initialState,
    on(MoveInPageActions.fileChosen, (_state, { fileName }): MoveInState => ({ ...initialState, fileName })),
    on(MoveInPageActions.dismissed, (): MoveInState => initialState),
    on(MoveInPageActions.readingCorrected, (state, { choices }): MoveInState => {
      // A balance that was typed in one currency is another amount in the next.
      const accounts = state.choices.accounts?.map(({ index, kind, balance }) => ({
        index,
        kind,
        balance: choices.currency ? undefined : balance,
      }));
      return corrected(state, { ...choices, accounts });
    }),
    on(MoveInPageActions.accountCorrected, (state, { correction }): MoveInState => {
      const { accounts = [] } = state.choices;
      const before = accounts.find(({ index }) => index === correction.index);
      return corrected(state, {
        accounts: [...accounts.filter((other) => other !== before), { ...before, ...correction }],
      });
    }),
    on(MoveInApiActions.previewed, (state, { summary }): MoveInState => ({
      ...state,
      preview: loaded(summary),
    })),
    on(MoveInApiActions.previewFailed, (state, { problem }): MoveInState => ({
      ...state,
      preview: failed(problem, state.preview),
    })),
    on(MoveInPageActions.confirmed, (state): MoveInState => ({
      ...state,
      progress: { done: 0, total: 0 },
      failure: null,
    })),
    on(MoveInApiActions.progressed, (state, { progress }): MoveInState =>
      state.progress && progress.total > 0 ? { ...state, progress } : state,
    ),
    on(MoveInApiActions.failed, (state, { problem }): MoveInState => ({
      ...state,
      progress: null,
      failure: problem,
    })),
  ),
});

function corrected(state: MoveInState, choices: MoveInChoices): MoveInState {
  return {
    ...state,
    choices: { ...state.choices, ...choices },
    preview: loading(state.preview),
    failure: null,
  };
}
