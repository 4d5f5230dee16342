import { inject } from '@angular/core';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { forkJoin, map, switchMap } from 'rxjs';
import { NoticeActions, WriteActions } from '../../book/book-actions';
import { answerForm } from '../../book/forms/answer-form';
import { catchProblem } from '../../book/problem';
import { queueWrite } from '../../book/saving/write-queue';
import { UsersApiActions, UsersPageActions } from './users-actions';
import { UsersClient } from './users-client';

export const loadHousehold = createEffect(
  (actions$ = inject(Actions), client = inject(UsersClient)) =>
    actions$.pipe(
      ofType(UsersPageActions.opened, UsersPageActions.retried, UsersApiActions.saved),
      switchMap(() =>
        forkJoin([client.session(), client.users(), client.tokens()]).pipe(
          map(([{ user }, users, tokens]) =>
            UsersApiActions.loaded({ household: { me: user, users, tokens } }),
          ),
          catchProblem(UsersApiActions.loadFailed),
        ),
      ),
    ),
  { functional: true },
);

export const addUser = createEffect(
  (actions$ = inject(Actions), client = inject(UsersClient)) =>
    actions$.pipe(
      ofType(UsersPageActions.userAdded),
      queueWrite((request) =>
        client
          .addUser(request.user)
          .pipe(
            answerForm(request, () => [
              UsersApiActions.saved({ message: `Added the user ${request.user.name}` }),
            ]),
          ),
      ),
    ),
  { functional: true },
);

export const removeUser = createEffect(
  (actions$ = inject(Actions), client = inject(UsersClient)) =>
    actions$.pipe(
      ofType(UsersPageActions.userRemoved),
      queueWrite(({ user }) =>
        client.removeUser(user.id).pipe(
          map(() => UsersApiActions.saved({ message: `Removed the user ${user.name}` })),
          catchProblem(WriteActions.failed),
        ),
      ),
    ),
  { functional: true },
);

export const changePassword = createEffect(
  (actions$ = inject(Actions), client = inject(UsersClient)) =>
    actions$.pipe(
      ofType(UsersPageActions.passwordChanged),
      queueWrite((request) =>
        client
          .changePassword(request.change)
          .pipe(answerForm(request, () => [UsersApiActions.saved({ message: 'Changed your password' })])),
      ),
    ),
  { functional: true },
);

export const issueToken = createEffect(
  (actions$ = inject(Actions), client = inject(UsersClient)) =>
    actions$.pipe(
      ofType(UsersPageActions.tokenRequested),
      queueWrite((request) =>
        client
          .issueToken(request.token)
          .pipe(
            answerForm(request, (issued) => [
              UsersApiActions.saved({ message: `Made the token ${request.token.name}`, issued }),
            ]),
          ),
      ),
    ),
  { functional: true },
);

export const revokeToken = createEffect(
  (actions$ = inject(Actions), client = inject(UsersClient)) =>
    actions$.pipe(
      ofType(UsersPageActions.tokenRevoked),
      queueWrite(({ token }) =>
        client.revokeToken(token.id).pipe(
          map(() => UsersApiActions.saved({ message: `Revoked the token ${token.name}` })),
          catchProblem(WriteActions.failed),
        ),
      ),
    ),
  { functional: true },
);

export const announce = createEffect(
  (actions$ = inject(Actions)) =>
    actions$.pipe(
      ofType(UsersApiActions.saved),
      map(({ message }) => NoticeActions.shown({ text: message })),
    ),
  { functional: true },
);
