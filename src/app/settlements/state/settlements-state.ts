import type { CardBill } from '@contract/forecast';
import type { CardCover } from '@contract/settlements';
import { createFeature, createReducer, createSelector, on } from '@ngrx/store';
import { failed, type Loadable, loaded, notLoaded } from '../../book/loadable';
import {
  type BankTasks,
  BankTasksActions,
  CardPanelActions,
  SettlementActions,
  SettlementsApiActions,
} from './settlements-actions';

export const PAGE_SIZE = 25;

export interface SettlementsState {
  /** Where the list of waiting transfers starts, or null while nothing shows the tasks. */
  readonly offset: number | null;
  readonly tasks: Loadable<BankTasks>;
  readonly cover: Loadable<CardCover>;
  readonly bill: CardBill | null;
  /** One settlement changes the others, so none can be recorded until they have been read again. */
  readonly recording: 'idle' | 'sending' | 'outdated';
}

const initialState: SettlementsState = {
  offset: null,
  tasks: notLoaded,
  cover: notLoaded,
  bill: null,
  recording: 'idle',
};

function refreshed(state: SettlementsState): SettlementsState {
  return state.recording === 'outdated' ? { ...state, recording: 'idle' } : state;
}

export const settlementsFeature = createFeature({
  name: 'settlements',
  reducer: createReducer(
    initialState,
    on(BankTasksActions.shown, BankTasksActions.retried, (state): SettlementsState => ({
      ...state,
      offset: 0,
      tasks: notLoaded,
    })),
    on(BankTasksActions.paged, (state, { offset }): SettlementsState => ({ ...state, offset })),
    on(BankTasksActions.hidden, (state): SettlementsState => ({ ...state, offset: null, tasks: notLoaded })),
    on(
      CardPanelActions.shown,
      CardPanelActions.retried,
      CardPanelActions.hidden,
      (state): SettlementsState => ({ ...state, cover: notLoaded, bill: null }),
    ),
    on(SettlementsApiActions.tasksLoaded, (state, { tasks }) =>
      refreshed({ ...state, tasks: loaded(tasks) }),
    ),
    on(SettlementsApiActions.coverLoaded, (state, { cover, bill }) =>
      refreshed({ ...state, cover: loaded(cover), bill }),
    ),
    on(SettlementsApiActions.tasksFailed, (state, { problem }): SettlementsState => ({
      ...state,
      tasks: failed(problem),
    })),
    on(SettlementsApiActions.coverFailed, (state, { problem }): SettlementsState => ({
      ...state,
      cover: failed(problem),
    })),
    on(SettlementActions.accepted, (state): SettlementsState => ({ ...state, recording: 'sending' })),
    on(SettlementsApiActions.recorded, (state): SettlementsState => ({ ...state, recording: 'outdated' })),
    on(SettlementsApiActions.recordFailed, (state): SettlementsState => ({ ...state, recording: 'idle' })),
  ),
  extraSelectors: ({ selectRecording }) => ({
    selectIsBusy: createSelector(selectRecording, (recording) => recording !== 'idle'),
  }),
});
