import type { HttpResponse } from '@angular/common/http';
import { inject } from '@angular/core';
import { plural } from '@contract/text';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import type { Action } from '@ngrx/store';
import { concatMap, exhaustMap, type Observable } from 'rxjs';
import { saved, WriteActions } from '../../book/book-actions';
import { catchProblem } from '../../book/problem';
import { Dialogs } from '../../ui/dialogs';
import { EntryClient } from '../entries/entry-client';
import type { EntryVersion } from '../entries/entry-write';
import { withConfirmation } from '../entries/with-confirmation';
import { EntryActions, LogApiActions } from './log-actions';

function write(
  dialogs: Dialogs,
  send: (confirm: boolean) => Observable<HttpResponse<unknown>>,
  message: string,
  ...onSuccess: Action[]
): Observable<Action> {
  return withConfirmation(dialogs, send).pipe(
    concatMap((response) => (response ? [...onSuccess, saved(response, message)] : [])),
    catchProblem(WriteActions.failed),
  );
}

function versionsOf(entries: readonly EntryVersion[]): EntryVersion[] {
  return entries.map(({ id, version }) => ({ id, version }));
}

export const editEntries = createEffect(
  (actions$ = inject(Actions), client = inject(EntryClient), dialogs = inject(Dialogs)) =>
    actions$.pipe(
      ofType(EntryActions.editRequested),
      concatMap(({ entries, change }) =>
        write(
          dialogs,
          (confirm) => client.editAll({ ...change, entries: versionsOf(entries), confirm }),
          `Edited ${plural(entries.length, 'transaction')}`,
          LogApiActions.entriesEdited(),
        ),
      ),
    ),
  { functional: true },
);

export const deleteEntries = createEffect(
  (actions$ = inject(Actions), client = inject(EntryClient), dialogs = inject(Dialogs)) =>
    actions$.pipe(
      ofType(EntryActions.deleteRequested),
      // A second press of the key would only name the same rows again.
      exhaustMap(({ entries }) =>
        write(
          dialogs,
          (confirm) => client.deleteAll({ entries: versionsOf(entries), confirm }),
          `Deleted ${plural(entries.length, 'transaction')}`,
          LogApiActions.entriesDeleted({ ids: entries.map(({ id }) => id) }),
        ),
      ),
    ),
  { functional: true },
);

export const markMovement = createEffect(
  (actions$ = inject(Actions), client = inject(EntryClient), dialogs = inject(Dialogs)) =>
    actions$.pipe(
      ofType(EntryActions.markRequested),
      concatMap(({ id, realAccountId, state }) =>
        write(
          dialogs,
          (confirm) => client.markMovement(id, realAccountId, { state, confirm }),
          `Marked as ${state}`,
        ),
      ),
    ),
  { functional: true },
);
