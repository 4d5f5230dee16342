import { Dialog } from '@angular/cdk/dialog';
import { inject } from '@angular/core';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { catchError, concatMap, filter, map, mergeMap, of, switchMap } from 'rxjs';
import { saved, WriteActions } from '../../book/book-actions';
import { toProblem } from '../../book/problem';
import { AccountFormActions, AccountsApiActions } from './accounts-actions';
import { AccountsClient, type Write } from './accounts-client';
import { FORM_SUBMISSIONS } from './accounts-state';

type Submission = ReturnType<(typeof FORM_SUBMISSIONS)[number]>;

function writeFor(action: Submission, client: AccountsClient): [write: Write, message: string] {
  switch (action.type) {
    case AccountFormActions.realAccountAdded.type:
      return [client.addRealAccount(action.realAccount), `Added ${action.realAccount.name}`];
    case AccountFormActions.realAccountEdited.type:
      return [client.editRealAccount(action.id, action.patch), `Saved ${action.patch.name}`];
    case AccountFormActions.potAdded.type:
      return [client.addPot(action.pot), `Added the pot ${action.pot.name}`];
    case AccountFormActions.potEdited.type:
      return [client.edit(action.id, action.pot), `Saved ${action.pot.name}`];
    case AccountFormActions.groupRenamed.type:
      return [client.arrange(action.order), 'Renamed the group'];
    case AccountFormActions.connected.type:
      return [
        client.edit(action.pot.id, { realAccountId: action.realAccountId }),
        `Connected ${action.pot.name}`,
      ];
    case AccountFormActions.closed.type:
      return [client.close(action.account.id, action.closing), `Closed ${action.account.name}`];
  }
}

export const submitForm = createEffect(
  (actions$ = inject(Actions), client = inject(AccountsClient)) =>
    actions$.pipe(
      ofType(...FORM_SUBMISSIONS),
      map((action) => writeFor(action, client)),
      concatMap(([write$, message]) =>
        write$.pipe(
          mergeMap((response) => [AccountsApiActions.formAccepted(), saved(response, message)]),
          catchError((error: unknown) => of(AccountsApiActions.formRefused({ problem: toProblem(error) }))),
        ),
      ),
    ),
  { functional: true },
);

/** A form that was closed while it saved can no longer say that it failed. */
export const reportUnseenRefusal = createEffect(
  (actions$ = inject(Actions), dialog = inject(Dialog)) =>
    actions$.pipe(
      ofType(AccountsApiActions.formRefused),
      filter(() => dialog.openDialogs.length === 0),
      map(({ problem }) => WriteActions.failed({ problem })),
    ),
  { functional: true },
);

export const previewClosing = createEffect(
  (actions$ = inject(Actions), client = inject(AccountsClient)) =>
    actions$.pipe(
      ofType(AccountFormActions.closingConsidered),
      switchMap(({ id, closing }) =>
        client.previewClosing(id, closing).pipe(
          map((preview) => AccountsApiActions.closingPreviewed({ preview })),
          catchError((error: unknown) =>
            of(AccountsApiActions.closingPreviewRefused({ problem: toProblem(error) })),
          ),
        ),
      ),
    ),
  { functional: true },
);
