import { inject } from '@angular/core';
import { plural } from '@contract/text';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { catchError, EMPTY, map, switchMap, takeUntil, timer } from 'rxjs';
import { submitEach } from '../../book/forms/answer-form';
import { catchProblem } from '../../book/problem';
import { loadWhileOpen } from '../../book/reloading';
import type { WriteWithMessage } from '../../book/saving/writes';
import { GoalFormActions, GoalsApiActions, GoalViewActions } from './goals-actions';
import { GoalsClient } from './goals-client';

export const loadGoals = createEffect(
  (actions$ = inject(Actions), client = inject(GoalsClient)) =>
    loadWhileOpen(actions$, GoalViewActions, () =>
      client.list().pipe(
        map((goals) => GoalsApiActions.loaded({ goals })),
        catchProblem(GoalsApiActions.loadFailed),
      ),
    ),
  { functional: true },
);

export const previewFunding = createEffect(
  (actions$ = inject(Actions), client = inject(GoalsClient)) =>
    actions$.pipe(
      ofType(GoalFormActions.proposalRequested),
      switchMap(({ request }) =>
        client.previewFunding(request).pipe(
          map((preview) => GoalsApiActions.previewed({ preview })),
          catchProblem(GoalsApiActions.previewFailed),
        ),
      ),
    ),
  { functional: true },
);

const TYPING_PAUSE_MS = 150;

/** The amounts can be saved without this warning, so a failure only leaves it out. */
export const checkAmounts = createEffect(
  (actions$ = inject(Actions), client = inject(GoalsClient)) =>
    actions$.pipe(
      ofType(GoalFormActions.amountsEdited),
      switchMap(({ request }) =>
        timer(TYPING_PAUSE_MS).pipe(
          switchMap(() => client.previewFunding(request)),
          map(({ unsafe }) => GoalsApiActions.amountsChecked({ unsafe })),
          catchError(() => EMPTY),
          takeUntil(actions$.pipe(ofType(GoalFormActions.proposalRequested))),
        ),
      ),
    ),
  { functional: true },
);

const FORM_WRITES = [GoalFormActions.goalSet, GoalFormActions.goalRemoved, GoalFormActions.funded] as const;

function writeFor(action: ReturnType<(typeof FORM_WRITES)[number]>, client: GoalsClient): WriteWithMessage {
  switch (action.type) {
    case GoalFormActions.goalSet.type:
      return [client.set(action.pot.id, action.terms), `Saved the goal for ${action.pot.name}`];
    case GoalFormActions.goalRemoved.type:
      return [client.remove(action.pot.id), `Removed the goal for ${action.pot.name}`];
    case GoalFormActions.funded.type:
      return [client.fund(action.funding), `Funded ${plural(action.funding.shares.length, 'pot')}`];
  }
}

export const submitForm = createEffect(
  (actions$ = inject(Actions), client = inject(GoalsClient)) =>
    actions$.pipe(
      ofType(...FORM_WRITES),
      submitEach((action) => writeFor(action, client)),
    ),
  { functional: true },
);
