import { inject } from '@angular/core';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { map } from 'rxjs';
import { submitEach } from '../../book/forms/answer-form';
import { catchProblem } from '../../book/problem';
import { loadWhileOpen } from '../../book/reloading';
import { LoanActions, LoansApiActions } from './loans-actions';
import { LoansClient } from './loans-client';

export const loadPayoff = createEffect(
  (actions$ = inject(Actions), client = inject(LoansClient)) =>
    loadWhileOpen(actions$, LoanActions, ({ id, extra }) =>
      client.payoff(id, extra).pipe(
        map((payoff) => LoansApiActions.loaded({ payoff })),
        catchProblem(LoansApiActions.loadFailed),
      ),
    ),
  { functional: true },
);

export const saveTerms = createEffect(
  (actions$ = inject(Actions), client = inject(LoansClient)) =>
    actions$.pipe(
      ofType(LoanActions.termsSubmitted),
      submitEach(({ account, loan }) => [
        client.setTerms(account.id, loan),
        `${loan ? 'Saved' : 'Removed'} the terms of ${account.name}`,
      ]),
    ),
  { functional: true },
);
