import { inject } from '@angular/core';
import { plural } from '@contract/text';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { map } from 'rxjs';
import { submitEach } from '../../book/forms/answer-form';
import { catchProblem } from '../../book/problem';
import { loadWhileOpen } from '../../book/reloading';
import { PayeesApiActions, PayeesPageActions } from './payees-actions';
import { PayeesClient } from './payees-client';

export const loadPayees = createEffect(
  (actions$ = inject(Actions), client = inject(PayeesClient)) =>
    loadWhileOpen(actions$, PayeesPageActions, ({ query }) =>
      client.totals(query).pipe(
        map((page) => PayeesApiActions.loaded({ page })),
        catchProblem(PayeesApiActions.loadFailed),
      ),
    ),
  { functional: true },
);

export const rename = createEffect(
  (actions$ = inject(Actions), client = inject(PayeesClient)) =>
    actions$.pipe(
      ofType(PayeesPageActions.renamed),
      submitEach(({ renaming }) => {
        const { names, name } = renaming;
        const what =
          names.length > 1 ? `Merged ${plural(names.length, 'payee')} into` : `Renamed ${names.join()} to`;
        return [client.rename(renaming), `${what} ${name}`];
      }),
    ),
  { functional: true },
);

export const setDefaultPot = createEffect(
  (actions$ = inject(Actions), client = inject(PayeesClient)) =>
    actions$.pipe(
      ofType(PayeesPageActions.defaultPotChosen),
      submitEach(({ choice }) => [
        client.setDefaultPot(choice),
        `${choice.accountId ? 'Saved' : 'Removed'} the default pot of ${choice.name}`,
      ]),
    ),
  { functional: true },
);
