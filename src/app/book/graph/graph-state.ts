import type { BalancePoint } from '@contract/book';
import { createFeature, createReducer, on } from '@ngrx/store';
import { failed, loaded, loading, notLoaded, type Loadable } from '../loadable';
import { GraphActions, type GraphSubject } from './graph-actions';

interface GraphState {
  readonly subject: GraphSubject | null;
  readonly history: Loadable<BalancePoint[]>;
}

const initialState: GraphState = { subject: null, history: notLoaded };

export const graphFeature = createFeature({
  name: 'balanceGraph',
  reducer: createReducer(
    initialState,
    on(GraphActions.shown, ({ subject, history }, { owner, range }): GraphState => ({
      subject: { owner, range },
      history: subject?.owner === owner ? loading(history) : notLoaded,
    })),
    on(GraphActions.retried, (state): GraphState => ({ ...state, history: notLoaded })),
    on(GraphActions.loaded, (state, { points }): GraphState => ({ ...state, history: loaded(points) })),
    on(GraphActions.loadFailed, (state, { problem }): GraphState => ({ ...state, history: failed(problem) })),
    on(GraphActions.hidden, (): GraphState => initialState),
  ),
});
