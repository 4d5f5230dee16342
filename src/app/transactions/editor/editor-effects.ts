import { inject } from '@angular/core';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { concatLatestFrom } from '@ngrx/operators';
import { Store, type Action } from '@ngrx/store';
import { concatMap, EMPTY, exhaustMap, filter, map, switchMap, takeUntil, timer } from 'rxjs';
import { saved, WriteActions } from '../../book/book-actions';
import { catchProblem } from '../../book/problem';
import { Dialogs } from '../../ui/dialogs';
import { EntryClient } from '../entries/entry-client';
import { withConfirmation } from '../entries/with-confirmation';
import { EditorActions, EditorApiActions } from './editor-actions';
import { editorFeature } from './editor-state';

const TYPING_PAUSE_MS = 150;

export const previewEntry = createEffect(
  (actions$ = inject(Actions), client = inject(EntryClient)) =>
    actions$.pipe(
      ofType(EditorActions.edited),
      switchMap(({ write }) =>
        write === null
          ? EMPTY
          : timer(TYPING_PAUSE_MS).pipe(
              switchMap(() => client.preview(write)),
              map((preview) => EditorApiActions.previewed({ preview })),
              catchProblem(EditorApiActions.previewFailed),
              takeUntil(actions$.pipe(ofType(EditorActions.closed, EditorApiActions.saved))),
            ),
      ),
    ),
  { functional: true },
);

export const saveEntry = createEffect(
  (actions$ = inject(Actions), client = inject(EntryClient), dialogs = inject(Dialogs)) =>
    actions$.pipe(
      ofType(EditorActions.submitted),
      exhaustMap(({ write, message }) =>
        withConfirmation(dialogs, (confirm) => client.save(write, confirm)).pipe(
          concatMap((response): Action[] => {
            if (!response) return [EditorApiActions.saveDeclined()];
            const entryId = write.route === 'schedules' ? null : (response.body?.id ?? null);
            // In this order the server reads the log again while the editor closes.
            return [saved(response, message), EditorApiActions.saved({ entryId })];
          }),
          catchProblem(EditorApiActions.saveFailed),
        ),
      ),
    ),
  { functional: true },
);

export const reportFailureAfterClosing = createEffect(
  (actions$ = inject(Actions), store = inject(Store)) =>
    actions$.pipe(
      ofType(EditorApiActions.saveFailed),
      concatLatestFrom(() => store.select(editorFeature.selectIsOpen)),
      filter(([, isOpen]) => !isOpen),
      map(([{ problem }]) => WriteActions.failed({ problem })),
    ),
  { functional: true },
);
