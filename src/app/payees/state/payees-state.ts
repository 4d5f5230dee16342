import type { PayeeTotalsPage } from '@contract/payees';
import { createFeature, createReducer, on } from '@ngrx/store';
import { failed, type Loadable, loaded, loading, notLoaded } from '../../book/loadable';
import { PayeesApiActions, PayeesPageActions } from './payees-actions';

interface PayeesState {
  readonly page: Loadable<PayeeTotalsPage>;
}

const initialState: PayeesState = { page: notLoaded };

export const payeesFeature = createFeature({
  name: 'payees',
  reducer: createReducer(
    initialState,
    on(PayeesPageActions.opened, PayeesPageActions.retried, (state): PayeesState => ({
      page: loading(state.page),
    })),
    on(PayeesPageActions.closed, (): PayeesState => initialState),
    on(PayeesApiActions.loaded, (_state, { page }): PayeesState => ({ page: loaded(page) })),
    on(PayeesApiActions.loadFailed, (_state, { problem }): PayeesState => ({ page: failed(problem) })),
  ),
});
