import { inject } from '@angular/core';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import type { Action } from '@ngrx/store';
import { catchError, concatMap, exhaustMap, forkJoin, map, type Observable, of, switchMap } from 'rxjs';
import type { IssuedToken } from '@contract/users';
import { NoticeActions, WriteActions } from '../book/book-actions';
import { toProblem } from '../book/problem';
import { UsersClient } from './users-client';
import { type FormName, UsersApiActions, UsersPageActions } from './users-state';

/** A refusal goes to the form that asked, or else to the app's message bar. */
function outcome(request: Observable<unknown>, message: string, form?: FormName): Observable<Action> {
  return request.pipe(
    map((answer) =>
      UsersApiActions.accepted({
        message,
        form,
        issued: form === 'token' ? (answer as IssuedToken) : undefined,
      }),
    ),
    catchError((error: unknown) => {
      const problem = toProblem(error);
      return of(form ? UsersApiActions.refused({ form, problem }) : WriteActions.failed({ problem }));
    }),
  );
}

export const loadHousehold = createEffect(
  (actions$ = inject(Actions), client = inject(UsersClient)) =>
    actions$.pipe(
      ofType(UsersPageActions.opened, UsersApiActions.accepted),
      switchMap(() =>
        forkJoin([client.session(), client.users(), client.tokens()]).pipe(
          map(([{ user }, users, tokens]) =>
            UsersApiActions.loaded({ household: { me: user, users, tokens } }),
          ),
          catchError((error: unknown) => of(UsersApiActions.loadFailed({ problem: toProblem(error) }))),
        ),
      ),
    ),
  { functional: true },
);

export const submitForm = createEffect(
  (actions$ = inject(Actions), client = inject(UsersClient)) =>
    actions$.pipe(
      ofType(UsersPageActions.userAdded, UsersPageActions.passwordChanged, UsersPageActions.tokenRequested),
      exhaustMap((action) => {
        if ('user' in action)
          return outcome(client.addUser(action.user), `Added the user ${action.user.name}`, 'user');
        if ('token' in action)
          return outcome(client.issueToken(action.token), `Made the token ${action.token.name}`, 'token');
        return outcome(client.changePassword(action.change), 'Changed your password', 'password');
      }),
    ),
  { functional: true },
);

export const takeAccessAway = createEffect(
  (actions$ = inject(Actions), client = inject(UsersClient)) =>
    actions$.pipe(
      ofType(UsersPageActions.userRemoved, UsersPageActions.tokenRevoked),
      concatMap((action) =>
        'user' in action
          ? outcome(client.removeUser(action.user.id), `Removed the user ${action.user.name}`)
          : outcome(client.revokeToken(action.token.id), `Revoked the token ${action.token.name}`),
      ),
    ),
  { functional: true },
);

export const announce = createEffect(
  (actions$ = inject(Actions)) =>
    actions$.pipe(
      ofType(UsersApiActions.accepted),
      map(({ message }) => NoticeActions.shown({ text: message })),
    ),
  { functional: true },
);
