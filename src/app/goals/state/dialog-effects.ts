import { inject, Injector } from '@angular/core';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { exhaustMap } from 'rxjs';
import { withLazy } from '../../book/lazy-code';
import { GoalViewActions } from './goals-actions';

/** The dialogs are fetched on demand, which keeps the code of forms out of the overview. */
export const openDialog = createEffect(
  (actions$ = inject(Actions), injector = inject(Injector)) =>
    actions$.pipe(
      ofType(GoalViewActions.editRequested, GoalViewActions.fundingRequested),
      exhaustMap((action) =>
        withLazy(
          () => import('../dialogs/goal-dialogs'),
          ({ openGoalDialog, openFundingDialog }) =>
            'pot' in action ? openGoalDialog(injector, action) : openFundingDialog(injector),
        ),
      ),
    ),
  { functional: true },
);
