import { inject } from '@angular/core';
import { Router } from '@angular/router';
import { MAX_BOOK_FILE_BYTES } from '@contract/limits';
import { msg } from '@contract/message';
import type { Problem } from '@contract/problem';
import { plural } from '@contract/text';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { concatLatestFrom } from '@ngrx/operators';
import { Store } from '@ngrx/store';
import { catchError, EMPTY, exhaustMap, interval, map, of, switchMap, takeUntil, tap } from 'rxjs';
import { saved } from '../../book/book-actions';
import { catchProblem, worded } from '../../book/problem';
import { queueWrite } from '../../book/saving/write-queue';
import { announceOnceClosed } from '../../book/saving/writes';
import { EXPORT_FILE } from '../export-file';
import { MoveInApiActions, MoveInPageActions } from './move-in-actions';
import { MoveInClient } from './move-in-client';
import { moveInFeature } from './move-in-state';

const PROGRESS_EVERY_MS = 400;

const TOO_LARGE: Problem = {
  title: 'Too large',
  status: 413,
  code: 'too_large',
  ...worded(msg('moveIn.tooLarge', { megabytes: MAX_BOOK_FILE_BYTES / 2 ** 20 })),
};

export const loadPreview = createEffect(
  (
    actions$ = inject(Actions),
    store = inject(Store),
    client = inject(MoveInClient),
    chosen = inject(EXPORT_FILE),
  ) =>
    actions$.pipe(
      ofType(
        MoveInPageActions.fileChosen,
        MoveInPageActions.readingCorrected,
        MoveInPageActions.accountCorrected,
        MoveInPageActions.dismissed,
        MoveInPageActions.confirmed,
      ),
      concatLatestFrom(() => store.select(moveInFeature.selectMoveInState)),
      switchMap(([, { fileName, choices, progress }]) => {
        const file = chosen();
        if (fileName === null || !file || progress) return EMPTY;
        if (file.size > MAX_BOOK_FILE_BYTES)
          return of(MoveInApiActions.previewFailed({ problem: TOO_LARGE }));
        return client.preview(file, choices).pipe(
          map((summary) => MoveInApiActions.previewed({ summary })),
          catchProblem(MoveInApiActions.previewFailed),
        );
      }),
    ),
  { functional: true },
);

export const moveIn = createEffect(
  (
    actions$ = inject(Actions),
    store = inject(Store),
    client = inject(MoveInClient),
    chosen = inject(EXPORT_FILE),
    router = inject(Router),
  ) =>
    actions$.pipe(
      ofType(MoveInPageActions.confirmed),
      concatLatestFrom(() => store.select(moveInFeature.selectChoices)),
      queueWrite(([, choices]) =>
        client.moveIn(chosen() ?? new Blob(), choices).pipe(
          tap(() => void router.navigate(['/budget'])),
          map((response) =>
            saved(response, `Moved in ${plural(response.body?.transactionCount ?? 0, 'transaction')}`),
          ),
          catchProblem(MoveInApiActions.failed),
        ),
      ),
    ),
  { functional: true },
);

export const followProgress = createEffect(
  (actions$ = inject(Actions), client = inject(MoveInClient)) =>
    actions$.pipe(
      ofType(MoveInPageActions.confirmed),
      switchMap(() =>
        interval(PROGRESS_EVERY_MS).pipe(
          // A reading that fails only leaves the bar where it is.
          exhaustMap(() => client.progress().pipe(catchError(() => EMPTY))),
          map((progress) => MoveInApiActions.progressed({ progress })),
          takeUntil(actions$.pipe(ofType(MoveInApiActions.failed, MoveInPageActions.dismissed))),
        ),
      ),
    ),
  { functional: true },
);

export const announceFailure = createEffect(
  (actions$ = inject(Actions)) =>
    announceOnceClosed(
      actions$,
      { opened: MoveInPageActions.confirmed, closed: MoveInPageActions.dismissed },
      actions$.pipe(ofType(MoveInApiActions.failed)),
    ),
  { functional: true },
);
