import { inject } from '@angular/core';
import { Router } from '@angular/router';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { catchError, mergeMap, tap } from 'rxjs';
import { saved, WriteActions } from '../../book/book-actions';
import { toProblem } from '../../book/problem';
import { queueWrite } from '../../book/saving/write-queue';
import { writeEach } from '../../book/saving/writes';
import { AccountListActions, AccountsApiActions } from './accounts-actions';
import { AccountsClient } from './accounts-client';

export const arrange = createEffect(
  (actions$ = inject(Actions), client = inject(AccountsClient)) =>
    actions$.pipe(
      ofType(AccountListActions.arranged),
      queueWrite(({ order, message }) =>
        client.arrange(order).pipe(
          mergeMap((response) => [AccountsApiActions.orderSaved(), saved(response, message)]),
          catchError((error: unknown) => [
            AccountsApiActions.orderRefused(),
            WriteActions.failed({ problem: toProblem(error) }),
          ]),
        ),
      ),
    ),
  { functional: true },
);

export const disconnect = createEffect(
  (actions$ = inject(Actions), client = inject(AccountsClient)) =>
    actions$.pipe(
      ofType(AccountListActions.disconnected),
      writeEach(({ account: { id, name } }) => [
        client.edit(id, { realAccountId: null }),
        `${name} is now a pot`,
      ]),
    ),
  { functional: true },
);

export const reopen = createEffect(
  (actions$ = inject(Actions), client = inject(AccountsClient)) =>
    actions$.pipe(
      ofType(AccountListActions.reopened),
      writeEach(({ account: { id, name } }) => [client.edit(id, { archived: false }), `Reopened ${name}`]),
    ),
  { functional: true },
);

export const deleteAccount = createEffect(
  (actions$ = inject(Actions), client = inject(AccountsClient), router = inject(Router)) =>
    actions$.pipe(
      ofType(AccountListActions.deleted),
      writeEach(({ account: { id, name } }) => {
        const leaveItsPage = (): void => {
          if (router.url.split('?')[0] === `/accounts/${id}`) void router.navigateByUrl('/accounts');
        };
        return [client.delete(id).pipe(tap(leaveItsPage)), `Deleted ${name}`];
      }),
    ),
  { functional: true },
);

export const deleteRealAccount = createEffect(
  (actions$ = inject(Actions), client = inject(AccountsClient)) =>
    actions$.pipe(
      ofType(AccountListActions.realAccountDeleted),
      writeEach(({ real: { id, name } }) => [client.deleteRealAccount(id), `Deleted ${name}`]),
    ),
  { functional: true },
);
