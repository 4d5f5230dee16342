import { inject } from '@angular/core';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import type { Action } from '@ngrx/store';
import { concatMap, EMPTY, map, mergeMap, switchMap, takeUntil, timer } from 'rxjs';
import { NoticeActions, saved } from '../../book/book-actions';
import { FormApiActions } from '../../book/forms/form-actions';
import { catchProblem } from '../../book/problem';
import { EntryClient } from '../entries/entry-client';
import { EditorActions, EditorApiActions } from './editor-actions';
import { EntrySaver, WAITING } from './entry-saver';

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
              takeUntil(actions$.pipe(ofType(EditorActions.closed))),
            ),
      ),
    ),
  { functional: true },
);

export const saveEntry = createEffect(
  (actions$ = inject(Actions), saver = inject(EntrySaver)) =>
    actions$.pipe(
      ofType(EditorActions.submitted),
      mergeMap((request) =>
        saver.save(request.write).pipe(
          concatMap((outcome): Action[] => {
            if (outcome === null) return [FormApiActions.withdrawn({ request })];
            if (outcome === 'waiting')
              return [NoticeActions.shown({ text: WAITING }), FormApiActions.accepted({ request })];
            const entryId = request.write.route === 'schedules' ? null : (outcome.body?.id ?? null);
            // In this order the server reads the log again while the editor closes.
            return [
              EditorApiActions.saved({ entryId }),
              saved(outcome, request.message),
              FormApiActions.accepted({ request }),
            ];
          }),
          catchProblem(({ problem }) => FormApiActions.refused({ request, problem })),
        ),
      ),
    ),
  { functional: true },
);
