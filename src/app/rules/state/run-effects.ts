import { inject } from '@angular/core';
import type { RuleRunRequest } from '@contract/rules';
import { plural } from '@contract/text';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { concatLatestFrom } from '@ngrx/operators';
import { Store } from '@ngrx/store';
import { catchError, concatMap, EMPTY, filter, map, switchMap, tap } from 'rxjs';
import { saved } from '../../book/book-actions';
import { answerForm } from '../../book/forms/answer-form';
import { FormApiActions } from '../../book/forms/form-actions';
import { catchProblem } from '../../book/problem';
import { queueWrite } from '../../book/saving/write-queue';
import { Dialogs } from '../../ui/dialog/dialogs';
import { RunDialog } from '../dialogs/run-dialog';
import { RuleRunActions, RulesApiActions } from './rules-actions';
import { RulesClient } from './rules-client';
import { rulesFeature } from './rules-state';

/** A rule that was just saved is offered for the rows that wait for review, if it fits any. */
export const offerRun = createEffect(
  (actions$ = inject(Actions), client = inject(RulesClient), dialogs = inject(Dialogs)) =>
    actions$.pipe(
      ofType(RulesApiActions.saved),
      map(({ id }): RuleRunRequest => ({ ruleId: id, scope: 'toReview' })),
      switchMap((request) =>
        client.previewRun(request).pipe(
          filter(({ count }) => count > 0),
          tap(() => dialogs.open(RunDialog, { data: request, size: 'large' })),
          catchError(() => EMPTY),
        ),
      ),
    ),
  { functional: true, dispatch: false },
);

export const previewRun = createEffect(
  (actions$ = inject(Actions), store = inject(Store), client = inject(RulesClient)) =>
    actions$.pipe(
      ofType(RuleRunActions.requested, RuleRunActions.closed),
      concatLatestFrom(() => store.select(rulesFeature.selectRun)),
      switchMap(([, request]) =>
        request
          ? client.previewRun(request).pipe(
              map((preview) => RulesApiActions.runPreviewed({ preview })),
              catchProblem(RulesApiActions.runPreviewFailed),
            )
          : EMPTY,
      ),
    ),
  { functional: true },
);

export const run = createEffect(
  (actions$ = inject(Actions), store = inject(Store), client = inject(RulesClient)) =>
    actions$.pipe(
      ofType(RuleRunActions.confirmed),
      concatLatestFrom(() => store.select(rulesFeature.selectRulesState)),
      queueWrite(([confirmed, { run: request, runPreview }]) =>
        request && runPreview.value
          ? client
              .run({ ...request, previewKey: runPreview.value.previewKey })
              .pipe(
                answerForm(confirmed, (response) => [
                  saved(response, `Changed ${plural(response.body?.count ?? 0, 'row')}`),
                ]),
              )
          : EMPTY,
      ),
    ),
  { functional: true },
);

/** A run is refused when the rows have changed since its preview. */
export const previewAgain = createEffect(
  (actions$ = inject(Actions), store = inject(Store)) =>
    actions$.pipe(
      ofType(FormApiActions.refused),
      concatLatestFrom(() => store.select(rulesFeature.selectRun)),
      concatMap(([, request]) => (request ? [RuleRunActions.requested({ request })] : [])),
    ),
  { functional: true },
);
