import { Dialog } from '@angular/cdk/dialog';
import { inject } from '@angular/core';
import { plural } from '@contract/text';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { catchError, concatMap, map, mergeMap, of, startWith, switchMap, takeUntil } from 'rxjs';
import { BookActions, saved, WriteActions } from '../../book/book-actions';
import { toProblem } from '../../book/problem';
import { GoalFormActions, GoalsApiActions, GoalViewActions } from './goals-actions';
import { GoalsClient, type Write } from './goals-client';
import { FORM_SUBMISSIONS } from './goals-state';

export const loadGoals = createEffect(
  (actions$ = inject(Actions), client = inject(GoalsClient)) =>
    actions$.pipe(
      ofType(GoalViewActions.opened),
      switchMap((opened) =>
        actions$.pipe(
          ofType(BookActions.changed, GoalViewActions.retried),
          startWith(opened),
          takeUntil(actions$.pipe(ofType(GoalViewActions.closed))),
        ),
      ),
      switchMap(() =>
        client.list().pipe(
          map((goals) => GoalsApiActions.loaded({ goals })),
          catchError((error: unknown) => of(GoalsApiActions.loadFailed({ problem: toProblem(error) }))),
        ),
      ),
    ),
  { functional: true },
);

export const previewFunding = createEffect(
  (actions$ = inject(Actions), client = inject(GoalsClient)) =>
    actions$.pipe(
      ofType(GoalFormActions.sourceChosen),
      switchMap(({ sourceId }) =>
        client.previewFunding(sourceId).pipe(
          map((preview) => GoalsApiActions.previewed({ preview })),
          catchError((error: unknown) => of(GoalsApiActions.previewFailed({ problem: toProblem(error) }))),
        ),
      ),
    ),
  { functional: true },
);

function writeFor(
  action: ReturnType<(typeof FORM_SUBMISSIONS)[number]>,
  client: GoalsClient,
): [Write, message: string] {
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
  (actions$ = inject(Actions), client = inject(GoalsClient), dialog = inject(Dialog)) =>
    actions$.pipe(
      ofType(...FORM_SUBMISSIONS),
      map((action) => writeFor(action, client)),
      concatMap(([write$, message]) =>
        write$.pipe(
          mergeMap((response) => [GoalsApiActions.formAccepted(), saved(response, message)]),
          catchError((error: unknown) => {
            const problem = toProblem(error);
            // A form that was closed while it saved can no longer say that it failed.
            const notice = dialog.openDialogs.length === 0 ? [WriteActions.failed({ problem })] : [];
            return [GoalsApiActions.formRefused({ problem }), ...notice];
          }),
        ),
      ),
    ),
  { functional: true },
);
