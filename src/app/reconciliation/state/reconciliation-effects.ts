import { inject } from '@angular/core';
import { Router } from '@angular/router';
import { plural } from '@contract/text';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { concatLatestFrom } from '@ngrx/operators';
import { Store } from '@ngrx/store';
import { concatMap, EMPTY, filter, map, switchMap, tap } from 'rxjs';
import { BookActions, saved, WriteActions } from '../../book/book-actions';
import { selectRealAccountsById } from '../../book/book-state';
import { catchProblem } from '../../book/problem';
import { ReconciliationApiActions as Api, ReconciliationPageActions as Page } from './reconciliation-actions';
import { ReconciliationClient } from './reconciliation-client';
import { reconciliationFeature } from './reconciliation-state';

export const loadOpenRows = createEffect(
  (actions$ = inject(Actions), store = inject(Store), client = inject(ReconciliationClient)) =>
    actions$.pipe(
      ofType(
        Page.opened,
        Page.dateChanged,
        Page.moreRequested,
        Page.retried,
        Page.closed,
        BookActions.changed,
      ),
      concatLatestFrom(() => store.select(reconciliationFeature.selectReconciliationState)),
      switchMap(([, { isOpen, draft, limit }]) =>
        isOpen && draft
          ? client.openRows(draft.realAccountId, draft.date, limit).pipe(
              map((open) => Api.loaded({ open })),
              catchProblem(Api.loadFailed),
            )
          : EMPTY,
      ),
    ),
  { functional: true },
);

export const finish = createEffect(
  (actions$ = inject(Actions), client = inject(ReconciliationClient)) =>
    actions$.pipe(
      ofType(Page.submitted),
      concatMap(({ realAccountId, request }) =>
        client.finish(realAccountId, request).pipe(
          concatMap((response) => [
            Api.finished({ realAccountId }),
            saved(response, `Reconciled ${plural(response.body?.count ?? 0, 'row')} with the statement`),
          ]),
          catchProblem(Api.finishFailed),
        ),
      ),
    ),
  { functional: true },
);

export const reportFailureAfterLeaving = createEffect(
  (actions$ = inject(Actions), store = inject(Store)) =>
    actions$.pipe(
      ofType(Api.finishFailed),
      concatLatestFrom(() => store.select(reconciliationFeature.selectIsOpen)),
      filter(([, isOpen]) => !isOpen),
      map(([{ problem }]) => WriteActions.failed({ problem })),
    ),
  { functional: true },
);

export const returnToAccount = createEffect(
  (actions$ = inject(Actions), store = inject(Store), router = inject(Router)) =>
    actions$.pipe(
      ofType(Api.finished),
      concatLatestFrom(() => [
        store.select(reconciliationFeature.selectReconciliationState),
        store.select(selectRealAccountsById),
      ]),
      filter(([, { isOpen, draft }]) => isOpen && !draft),
      tap(([{ realAccountId }, , realAccounts]) => {
        const accountId = realAccounts.get(realAccountId)?.accountId;
        void router.navigate(accountId ? ['/accounts', accountId] : ['/accounts']);
      }),
    ),
  { functional: true, dispatch: false },
);
