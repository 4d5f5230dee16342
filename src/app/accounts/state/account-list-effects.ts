import { inject } from '@angular/core';
import { Router } from '@angular/router';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import type { Action } from '@ngrx/store';
import { catchError, concatMap, map, mergeMap, of, tap, type Observable } from 'rxjs';
import { saved, WriteActions } from '../../book/book-actions';
import { toProblem } from '../../book/problem';
import { AccountListActions, AccountsApiActions } from './accounts-actions';
import { AccountsClient, type Write } from './accounts-client';

function announce(write$: Write, message: string): Observable<Action> {
  return write$.pipe(
    map((response) => saved(response, message)),
    catchError((error: unknown) => of(WriteActions.failed({ problem: toProblem(error) }))),
  );
}

export const arrange = createEffect(
  (actions$ = inject(Actions), client = inject(AccountsClient)) =>
    actions$.pipe(
      ofType(AccountListActions.arranged),
      concatMap(({ order, message }) =>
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
      concatMap(({ account: { id, name } }) =>
        announce(client.edit(id, { realAccountId: null }), `${name} is now a pot`),
      ),
    ),
  { functional: true },
);

export const reopen = createEffect(
  (actions$ = inject(Actions), client = inject(AccountsClient)) =>
    actions$.pipe(
      ofType(AccountListActions.reopened),
      concatMap(({ account: { id, name } }) =>
        announce(client.edit(id, { archived: false }), `Reopened ${name}`),
      ),
    ),
  { functional: true },
);

export const deleteAccount = createEffect(
  (actions$ = inject(Actions), client = inject(AccountsClient), router = inject(Router)) =>
    actions$.pipe(
      ofType(AccountListActions.deleted),
      concatMap(({ account: { id, name } }) => {
        const leaveItsPage = (): void => {
          if (router.url.split('?')[0] === `/accounts/${id}`) void router.navigateByUrl('/accounts');
        };
        return announce(client.delete(id).pipe(tap(leaveItsPage)), `Deleted ${name}`);
      }),
    ),
  { functional: true },
);

export const deleteRealAccount = createEffect(
  (actions$ = inject(Actions), client = inject(AccountsClient)) =>
    actions$.pipe(
      ofType(AccountListActions.realAccountDeleted),
      concatMap(({ real: { id, name } }) => announce(client.deleteRealAccount(id), `Deleted ${name}`)),
    ),
  { functional: true },
);
