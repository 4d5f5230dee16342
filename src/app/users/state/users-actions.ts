import type { Problem } from '@contract/refusal';
import type { IssuedToken, NewToken, NewUser, PasswordChange, Token, User } from '@contract/users';
import { createActionGroup, emptyProps, props } from '@ngrx/store';

export interface UsersAndTokens {
  readonly me: User | null;
  readonly users: readonly User[];
  readonly tokens: readonly Token[];
}

export const UsersPageActions = createActionGroup({
  source: 'Users Page',
  events: {
    Opened: emptyProps(),
    Retried: emptyProps(),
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
    Loaded: props<{ household: UsersAndTokens }>(),
    'Load Failed': props<{ problem: Problem }>(),
    Saved: props<{ message: string; issued?: IssuedToken }>(),
  },
});
