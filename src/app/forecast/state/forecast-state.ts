import type { Forecast, Outlook } from '@contract/forecast';
import { createFeature, createReducer, on } from '@ngrx/store';
import { failed, type Loadable, loaded, notLoaded } from '../../book/loadable';
import { ForecastActions, OutlookActions } from './forecast-actions';

interface ForecastState {
  readonly forecast: Loadable<Forecast>;
  /** How many components show the outlook. With none, it is not kept up to date. */
  readonly viewerCount: number;
  readonly outlook: Loadable<Outlook>;
}

const initialState: ForecastState = { forecast: notLoaded, viewerCount: 0, outlook: notLoaded };

export const forecastFeature = createFeature({
  name: 'forecast',
  reducer: createReducer(
    initialState,
    on(ForecastActions.shown, ForecastActions.hidden, (state): ForecastState => ({
      ...state,
      forecast: notLoaded,
    })),
    on(ForecastActions.loaded, (state, { forecast }): ForecastState => ({
      ...state,
      forecast: loaded(forecast),
    })),
    on(ForecastActions.loadFailed, (state, { problem }): ForecastState => ({
      ...state,
      forecast: failed(problem),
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
});
