import type { BalancePoint } from '@contract/book';
import type { Outlook } from '@contract/forecast';
import type { Problem } from '@contract/refusal';
import {
  createActionGroup,
  createFeature,
  createReducer,
  createSelector,
  emptyProps,
  on,
  props,
} from '@ngrx/store';
import { failed, loaded, notLoaded, type Loadable } from '../book/loadable';

/** One account, or with null the whole book. */
interface Subject {
  readonly accountId: number | null;
}

export const ForecastActions = createActionGroup({
  source: 'Forecast',
  events: {
    Shown: props<Subject>(),
    Hidden: emptyProps(),
    Loaded: props<{ points: readonly BalancePoint[] }>(),
    'Load Failed': props<{ problem: Problem }>(),
  },
});

export const OutlookActions = createActionGroup({
  source: 'Outlook',
  events: {
    Shown: emptyProps(),
    Hidden: emptyProps(),
    Loaded: props<{ outlook: Outlook }>(),
    'Load Failed': props<{ problem: Problem }>(),
  },
});

interface ForecastState {
  readonly subject: Subject | null;
  readonly points: Loadable<readonly BalancePoint[]>;
  /** How many components show the outlook. With none, it is not kept up to date. */
  readonly viewerCount: number;
  readonly outlook: Loadable<Outlook>;
}

const initialState: ForecastState = { subject: null, points: notLoaded, viewerCount: 0, outlook: notLoaded };

export const forecastFeature = createFeature({
  name: 'forecast',
  reducer: createReducer(
    initialState,
    on(ForecastActions.shown, (state, { accountId }): ForecastState => ({
      ...state,
      subject: { accountId },
      points: notLoaded,
    })),
    on(ForecastActions.hidden, (state): ForecastState => ({ ...state, subject: null, points: notLoaded })),
    on(ForecastActions.loaded, (state, { points }): ForecastState => ({ ...state, points: loaded(points) })),
    on(ForecastActions.loadFailed, (state, { problem }): ForecastState => ({
      ...state,
      points: failed(problem),
    })),
    on(OutlookActions.shown, (state): ForecastState => ({
      ...state,
      viewerCount: state.viewerCount + 1,
      outlook: state.viewerCount > 0 ? state.outlook : notLoaded,
    })),
    on(OutlookActions.hidden, (state): ForecastState => ({ ...state, viewerCount: state.viewerCount - 1 })),
    on(OutlookActions.loaded, (state, { outlook }): ForecastState => ({
      ...state,
      outlook: loaded(outlook),
    })),
    on(OutlookActions.loadFailed, (state, { problem }): ForecastState => ({
      ...state,
      outlook: failed(problem),
    })),
  ),
  extraSelectors: ({ selectViewerCount }) => ({
    selectShowsOutlook: createSelector(selectViewerCount, (count) => count > 0),
  }),
});
