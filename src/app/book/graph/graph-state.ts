import type { BalancePoint } from '@contract/book';
import type { Problem } from '@contract/refusal';
import { createActionGroup, createFeature, createReducer, emptyProps, on, props } from '@ngrx/store';
import type { DateRange } from '../../ui/time-frame';
import { failed, loaded, loading, notLoaded, type Loadable } from '../loadable';
import type { BalanceOwner } from './history-client';

export interface GraphSubject {
  readonly owner: BalanceOwner;
  readonly range: DateRange;
}

export const GraphActions = createActionGroup({
  source: 'Balance Graph',
  events: {
    Shown: props<GraphSubject>(),
    Retried: emptyProps(),
    Hidden: emptyProps(),
    Loaded: props<{ points: BalancePoint[] }>(),
    'Load Failed': props<{ problem: Problem }>(),
  },
});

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
