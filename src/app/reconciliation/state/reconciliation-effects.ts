import { inject } from '@angular/core';
import { plural } from '@contract/text';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { concatLatestFrom } from '@ngrx/operators';
import { Store } from '@ngrx/store';
import { EMPTY, map, switchMap } from 'rxjs';
import { BookActions, saved } from '../../book/book-actions';
import { answerForm } from '../../book/forms/answer-form';
import { catchProblem } from '../../book/problem';
import { queueWrite } from '../../book/saving/write-queue';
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
      queueWrite((submitted) =>
        client
          .finish(submitted.realAccountId, submitted.request)
          .pipe(
            answerForm(submitted, (response) => [
              Api.finished({ realAccountId: submitted.realAccountId }),
              saved(response, `Reconciled ${plural(response.body?.count ?? 0, 'row')} with the statement`),
            ]),
          ),
      ),
    ),
  { functional: true },
);
