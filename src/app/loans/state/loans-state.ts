import type { Payoff } from '@contract/loans';
import { createFeature, createReducer, on } from '@ngrx/store';
import { failed, type Loadable, loaded, loading, notLoaded } from '../../book/loadable';
import { LoanActions, LoansApiActions } from './loans-actions';

interface LoansState {
  readonly payoff: Loadable<Payoff>;
}

const initialState: LoansState = { payoff: notLoaded };

export const loansFeature = createFeature({
  name: 'loans',
  reducer: createReducer(
    initialState,
    on(LoanActions.opened, (state): LoansState => ({ payoff: loading(state.payoff) })),
    on(LoanActions.closed, (): LoansState => initialState),
    on(LoansApiActions.loaded, (_state, { payoff }): LoansState => ({ payoff: loaded(payoff) })),
    on(LoansApiActions.loadFailed, (_state, { problem }): LoansState => ({ payoff: failed(problem) })),
  ),
});
