import type { BalanceHistory } from '@contract/book';
import { createFeature, createReducer, on } from '@ngrx/store';
import { failed, type Loadable, loaded, loading, notLoaded } from '../loadable';
import { GraphActions } from './graph-actions';
import type { BalanceOwner } from './history-client';

interface GraphState {
  readonly owner: BalanceOwner | null;
  readonly history: Loadable<BalanceHistory>;
}

const initialState: GraphState = { owner: null, history: notLoaded };

export const graphFeature = createFeature({
  name: 'balanceGraph',
  reducer: createReducer(
    initialState,
    on(GraphActions.shown, (state, { owner }): GraphState => ({
      owner,
      history: state.owner === owner ? loading(state.history) : notLoaded,
    })),
    on(GraphActions.retried, (state): GraphState => ({ ...state, history: notLoaded })),
    on(GraphActions.loaded, (state, { history }): GraphState => ({ ...state, history: loaded(history) })),
    on(GraphActions.loadFailed, (state, { problem }): GraphState => ({ ...state, history: failed(problem) })),
    on(GraphActions.hidden, (): GraphState => initialState),
  ),
});
