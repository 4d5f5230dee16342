import { inject } from '@angular/core';
import type { FillOutcome } from '@contract/budget';
import { accountCurrency, type Currencies, sumByCurrency } from '@contract/currencies';
import { plural } from '@contract/text';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { Store } from '@ngrx/store';
import { catchError, concatMap, map } from 'rxjs';
import { saved, WriteActions } from '../../book/book-actions';
import { selectKnownAccounts } from '../../book/book-state';
import { submitEach } from '../../book/forms/answer-form';
import { catchProblem, toProblem } from '../../book/problem';
import { loadWhileOpen } from '../../book/reloading';
import { queueWrite } from '../../book/saving/write-queue';
import { MoneyFormat } from '../../ui/format/money-format';
import { BudgetApiActions, BudgetPageActions } from './budget-actions';
import { BudgetClient } from './budget-client';

export const loadBudget = createEffect(
  (actions$ = inject(Actions), client = inject(BudgetClient)) =>
    loadWhileOpen(actions$, BudgetPageActions, ({ month }) =>
      client.budget(month).pipe(
        map((budget) => BudgetApiActions.loaded({ budget })),
        catchProblem(BudgetApiActions.loadFailed),
      ),
    ),
  { functional: true },
);

export const assign = createEffect(
  (actions$ = inject(Actions), client = inject(BudgetClient), money = inject(MoneyFormat)) =>
    actions$.pipe(
      ofType(BudgetPageActions.assigned),
      queueWrite(({ assignment }) => {
        const what = `${money.format(assignment.assigned, 'standard', assignment.pot.currency)} to ${assignment.pot.name}`;
        return client.assign(assignment).pipe(
          concatMap((response) => [
            BudgetApiActions.assignmentAnswered({ assignment, budget: response.body }),
            saved(response, `Assigned ${what}`),
          ]),
          catchError((error: unknown) => {
            const problem = toProblem(error);
            return [
              BudgetApiActions.assignmentAnswered({ assignment, budget: null }),
              WriteActions.failed({
                problem: { ...problem, detail: `Assigning ${what} failed. ${problem.detail}` },
              }),
            ];
          }),
        );
      }),
    ),
  { functional: true },
);

export const move = createEffect(
  (actions$ = inject(Actions), client = inject(BudgetClient), money = inject(MoneyFormat)) =>
    actions$.pipe(
      ofType(BudgetPageActions.moved),
      submitEach((request) => [
        client.move(request.month, request.move),
        `Moved ${money.format(request.move.amount, 'standard', request.currency)}`,
      ]),
    ),
  { functional: true },
);

export const fill = createEffect(
  (
    actions$ = inject(Actions),
    client = inject(BudgetClient),
    money = inject(MoneyFormat),
    known = inject(Store).selectSignal(selectKnownAccounts),
  ) =>
    actions$.pipe(
      ofType(BudgetPageActions.fillRequested),
      queueWrite((request) =>
        client.fill(request.month, request.fill).pipe(
          map((response) =>
            saved(response, response.body ? describeFill(response.body, known(), money) : ''),
          ),
          catchProblem(WriteActions.failed),
        ),
      ),
    ),
  { functional: true },
);

function describeFill(
  { changes, unfunded, otherCurrencies }: FillOutcome,
  known: Currencies,
  money: MoneyFormat,
): string {
  const [given = [], taken = []] = [1, -1].map((sign) =>
    changes
      .filter(({ amount }) => sign * amount > 0)
      .map(({ accountId, amount }) => ({
        amount: sign * amount,
        currency: accountCurrency(known, accountId),
      })),
  );
  const lacking = [{ unfunded, currency: known.currency }, ...otherCurrencies]
    .map(({ unfunded: amount, currency }) => ({ amount, currency }))
    .filter(({ amount }) => amount > 0);
  const sentences = [
    given.length > 0 &&
      `Assigned ${money.formatAll(sumByCurrency(given))} to ${plural(given.length, 'pot')}.`,
    taken.length > 0 &&
      `Took ${money.formatAll(sumByCurrency(taken))} back from ${plural(taken.length, 'pot')}.`,
    lacking.length > 0 &&
      `${money.formatAll(lacking)} stays unfunded: the free money is used up, or bills need it.`,
  ];
  return sentences.filter(Boolean).join(' ') || 'No pot needs a change.';
}
