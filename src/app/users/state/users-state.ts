import type { IssuedToken } from '@contract/users';
import { createFeature, createReducer, on } from '@ngrx/store';
import { failed, type Loadable, loaded, loading, notLoaded } from '../../book/loadable';
import { type UsersAndTokens, UsersApiActions, UsersPageActions } from './users-actions';

interface UsersState {
  readonly household: Loadable<UsersAndTokens>;
  /** The token just made. The server cannot tell its secret again. */
  readonly issued: IssuedToken | null;
}

const initialState: UsersState = { household: notLoaded, issued: null };

export const usersFeature = createFeature({
  name: 'users',
  reducer: createReducer(
    initialState,
    on(UsersPageActions.opened, (state): UsersState => ({
      ...initialState,
      household: loading(state.household),
    })),
    on(UsersPageActions.retried, (state): UsersState => ({ ...state, household: loading(state.household) })),
    on(UsersApiActions.loaded, (state, { household }): UsersState => ({
      ...state,
      household: loaded(household),
    })),
    on(UsersApiActions.loadFailed, (state, { problem }): UsersState => ({
      ...state,
      household: failed(problem, state.household),
    })),
    on(UsersApiActions.saved, (state, { issued = null }): UsersState => ({
      ...state,
      issued,
    })),
  ),
});
