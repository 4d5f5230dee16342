import { inject } from '@angular/core';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { map, switchMap } from 'rxjs';
import { submitEach } from '../../book/forms/answer-form';
import { catchProblem } from '../../book/problem';
import type { WriteWithMessage } from '../../book/saving/writes';
import { AccountFormActions, AccountsApiActions } from './accounts-actions';
import { AccountsClient } from './accounts-client';

const FORM_WRITES = [
  AccountFormActions.realAccountAdded,
  AccountFormActions.realAccountEdited,
  AccountFormActions.potAdded,
  AccountFormActions.potEdited,
  AccountFormActions.groupRenamed,
  AccountFormActions.connected,
  AccountFormActions.revalued,
  AccountFormActions.closed,
] as const;

function writeFor(
  action: ReturnType<(typeof FORM_WRITES)[number]>,
  client: AccountsClient,
): WriteWithMessage {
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
    case AccountFormActions.revalued.type:
      return [client.revalue(action.asset.id, action.value), `Saved the new value of ${action.asset.name}`];
    case AccountFormActions.closed.type:
      return [client.close(action.account.id, action.closing), `Closed ${action.account.name}`];
  }
}

export const submitForm = createEffect(
  (actions$ = inject(Actions), client = inject(AccountsClient)) =>
    actions$.pipe(
      ofType(...FORM_WRITES),
      submitEach((action) => writeFor(action, client)),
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
          catchProblem(AccountsApiActions.closingPreviewRefused),
        ),
      ),
    ),
  { functional: true },
);

export const planClosing = createEffect(
  (actions$ = inject(Actions), client = inject(AccountsClient)) =>
    actions$.pipe(
      ofType(AccountFormActions.closingOpened),
      switchMap(({ account }) =>
        client.closingPlan(account.id).pipe(
          map((plan) => AccountsApiActions.closingPlanned({ plan })),
          catchProblem(AccountsApiActions.closingPlanFailed),
        ),
      ),
    ),
  { functional: true },
);
