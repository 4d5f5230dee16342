import type { Problem } from '@contract/refusal';
import type { IssuedToken, NewToken, NewUser, PasswordChange, Token, User } from '@contract/users';
import { createActionGroup, createFeature, createReducer, emptyProps, on, props } from '@ngrx/store';
import { failed, type Loadable, loaded, loading, notLoaded } from '../book/loadable';

export interface Household {
  readonly me: User | null;
  readonly users: readonly User[];
  readonly tokens: readonly Token[];
}

export type FormName = 'user' | 'password' | 'token';

export const UsersPageActions = createActionGroup({
  source: 'Users Page',
  events: {
    Opened: emptyProps(),
    'User Added': props<{ user: NewUser }>(),
    'User Removed': props<{ user: User }>(),
    'Password Changed': props<{ change: PasswordChange }>(),
    'Token Requested': props<{ token: NewToken }>(),
    'Token Revoked': props<{ token: Token }>(),
  },
});

export const UsersApiActions = createActionGroup({
  source: 'Users API',
  events: {
    Loaded: props<{ household: Household }>(),
    'Load Failed': props<{ problem: Problem }>(),
    Accepted: props<{ message: string; form?: FormName; issued?: IssuedToken }>(),
    Refused: props<{ form: FormName; problem: Problem }>(),
  },
});

interface UsersState {
  readonly household: Loadable<Household>;
  readonly refusal: { readonly form: FormName; readonly problem: Problem } | null;
  /** The token just made. The server cannot tell its secret again. */
  readonly issued: IssuedToken | null;
}

const initialState: UsersState = { household: notLoaded, refusal: null, issued: null };

export const usersFeature = createFeature({
  name: 'users',
  reducer: createReducer(
    initialState,
    on(UsersPageActions.opened, (state): UsersState => ({
      ...initialState,
      household: loading(state.household),
    })),
    on(UsersApiActions.loaded, (state, { household }): UsersState => ({
      ...state,
      household: loaded(household),
    })),
    on(UsersApiActions.loadFailed, (state, { problem }): UsersState => ({
      ...state,
      household: failed(problem, state.household),
    })),
    on(UsersApiActions.accepted, (state, { issued = null }): UsersState => ({
      ...state,
      refusal: null,
      issued,
    })),
    on(UsersApiActions.refused, (state, { form, problem }): UsersState => ({
      ...state,
      refusal: { form, problem },
    })),
  ),
});
