import type { AccountOrder, ClosingPlan } from '@contract/accounts';
import type { EntryPreview } from '@contract/entries';
import { createFeature, createReducer, on } from '@ngrx/store';
import { BookActions } from '../../book/book-actions';
import { failed, type Loadable, loaded, notLoaded } from '../../book/loadable';
import { AccountFormActions, AccountListActions, AccountsApiActions } from './accounts-actions';

export interface AccountsState {
  /** Null until one is asked for. */
  readonly closingPreview: Loadable<EntryPreview> | null;
  readonly closingPlan: Loadable<ClosingPlan>;
  /** Shown until the book has it too, so that a dropped row does not spring back. */
  readonly pendingOrder: AccountOrder | null;
  readonly ordersUnderWay: number;
}

const initialState: AccountsState = {
  closingPreview: null,
  closingPlan: notLoaded,
  pendingOrder: null,
  ordersUnderWay: 0,
};

export const accountsFeature = createFeature({
  name: 'accounts',
  reducer: createReducer(
    initialState,
    on(AccountFormActions.closingOpened, (state): AccountsState => ({
      ...state,
      closingPreview: null,
      closingPlan: notLoaded,
    })),
    on(AccountsApiActions.closingPlanned, (state, { plan }): AccountsState => ({
      ...state,
      closingPlan: loaded(plan),
    })),
    on(AccountsApiActions.closingPlanFailed, (state, { problem }): AccountsState => ({
      ...state,
      closingPlan: failed(problem),
    })),
    on(AccountFormActions.closingConsidered, (state): AccountsState => ({
      ...state,
      closingPreview: notLoaded,
    })),
    on(AccountsApiActions.closingPreviewed, (state, { preview }): AccountsState => ({
      ...state,
      closingPreview: loaded(preview),
    })),
    on(AccountsApiActions.closingPreviewRefused, (state, { problem }): AccountsState => ({
      ...state,
      closingPreview: failed(problem),
    })),
    on(AccountListActions.arranged, (state, { order }): AccountsState => ({
      ...state,
      pendingOrder: order,
      ordersUnderWay: state.ordersUnderWay + 1,
    })),
    on(AccountsApiActions.orderSaved, (state): AccountsState => ({
      ...state,
      ordersUnderWay: state.ordersUnderWay - 1,
    })),
    on(AccountsApiActions.orderRefused, (state): AccountsState => ({
      ...state,
      pendingOrder: null,
      ordersUnderWay: state.ordersUnderWay - 1,
    })),
    on(BookActions.loaded, (state): AccountsState =>
      state.ordersUnderWay > 0 ? state : { ...state, pendingOrder: null },
    ),
  ),
});
