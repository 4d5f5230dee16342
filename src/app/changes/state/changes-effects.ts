import { inject } from '@angular/core';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { exhaustMap, map, mergeMap, takeUntil } from 'rxjs';
import { UndoActions } from '../../book/book-actions';
import { BookClient } from '../../book/book-client';
import { catchProblem } from '../../book/problem';
import { loadWhileOpen } from '../../book/reloading';
import { WriteQueue } from '../../book/saving/write-queue';
import { announceOnceClosed } from '../../book/saving/writes';
import { ChangesApiActions, ChangesPageActions } from './changes-actions';
import { ChangesClient } from './changes-client';

export const loadLatest = createEffect(
  (actions$ = inject(Actions), client = inject(ChangesClient)) =>
    loadWhileOpen(actions$, ChangesPageActions, () =>
      client.page().pipe(
        map((page) => ChangesApiActions.latestLoaded({ page })),
        catchProblem(ChangesApiActions.loadFailed),
      ),
    ),
  { functional: true },
);

export const loadOlder = createEffect(
  (actions$ = inject(Actions), client = inject(ChangesClient)) =>
    actions$.pipe(
      ofType(ChangesPageActions.olderRequested),
      exhaustMap(({ cursor }) =>
        client.page(cursor).pipe(
          map((page) => ChangesApiActions.olderLoaded({ page })),
          catchProblem(ChangesApiActions.loadFailed),
          takeUntil(actions$.pipe(ofType(ChangesPageActions.closed))),
        ),
      ),
    ),
  { functional: true },
);

export const loadRecords = createEffect(
  (actions$ = inject(Actions), client = inject(ChangesClient)) =>
    actions$.pipe(
      ofType(ChangesPageActions.recordsRequested),
      mergeMap(({ id, offset }) =>
        client.details(id, offset).pipe(
          map(({ records }) => ChangesApiActions.recordsLoaded({ id, offset, records })),
          catchProblem(({ problem }) => ChangesApiActions.changeFailed({ id, problem })),
          takeUntil(actions$.pipe(ofType(ChangesPageActions.closed))),
        ),
      ),
    ),
  { functional: true },
);

/** Unlike the shell's undo, this shows a refusal beside the change in the list. */
export const revertChange = createEffect(
  (actions$ = inject(Actions), client = inject(BookClient), queue = inject(WriteQueue)) =>
    actions$.pipe(
      ofType(ChangesPageActions.revertRequested),
      exhaustMap(({ id }) =>
        queue.add(client.revert(id)).pipe(
          map((change) => UndoActions.reverted({ change })),
          catchProblem(({ problem }) => ChangesApiActions.changeFailed({ id, problem })),
        ),
      ),
    ),
  { functional: true },
);

export const announceFailure = createEffect(
  (actions$ = inject(Actions)) =>
    announceOnceClosed(actions$, ChangesPageActions, actions$.pipe(ofType(ChangesApiActions.changeFailed))),
  { functional: true },
);
