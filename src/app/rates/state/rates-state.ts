import { createFeature, createReducer, on } from '@ngrx/store';
import { failed, type Loadable, loaded, loading, notLoaded } from '../../book/loadable';
import { type LoadedRates, RatesApiActions, RatesPageActions } from './rates-actions';

interface RatesState {
  readonly rates: Loadable<LoadedRates>;
}

const initialState: RatesState = { rates: notLoaded };

export const ratesFeature = createFeature({
  name: 'rates',
  reducer: createReducer(
    initialState,
    on(RatesPageActions.opened, RatesPageActions.retried, (state): RatesState => ({
      rates: loading(state.rates),
    })),
    on(RatesPageActions.closed, (): RatesState => initialState),
    on(RatesApiActions.loaded, (_state, { rates }): RatesState => ({ rates: loaded(rates) })),
    on(RatesApiActions.loadFailed, (_state, { problem }): RatesState => ({ rates: failed(problem) })),
  ),
});
