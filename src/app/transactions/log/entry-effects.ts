import { inject, Injector } from '@angular/core';
import { plural } from '@contract/text';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { concatMap, exhaustMap } from 'rxjs';
import { confirmedWrite } from '../../book/with-confirmation';
import { EntryClient } from '../entries/entry-client';
import type { EntryVersion } from '../entries/entry-write';
import { EntryActions, LogApiActions } from './log-actions';

function versionsOf(entries: readonly EntryVersion[]): EntryVersion[] {
  return entries.map(({ id, version }) => ({ id, version }));
}

export const editEntries = createEffect(
  (actions$ = inject(Actions), client = inject(EntryClient), injector = inject(Injector)) =>
    actions$.pipe(
      ofType(EntryActions.editRequested),
      concatMap(({ entries, change }) =>
        confirmedWrite(
          injector,
          (confirm) => client.editAll({ ...change, entries: versionsOf(entries), confirm }),
          `Edited ${plural(entries.length, 'transaction')}`,
          LogApiActions.entriesEdited(),
        ),
      ),
    ),
  { functional: true },
);

export const deleteEntries = createEffect(
  (actions$ = inject(Actions), client = inject(EntryClient), injector = inject(Injector)) =>
    actions$.pipe(
      ofType(EntryActions.deleteRequested),
      // A second press of the key would only name the same rows again.
      exhaustMap(({ entries }) =>
        confirmedWrite(
          injector,
          (confirm) => client.deleteAll({ entries: versionsOf(entries), confirm }),
          `Deleted ${plural(entries.length, 'transaction')}`,
          LogApiActions.entriesDeleted({ ids: entries.map(({ id }) => id) }),
        ),
      ),
    ),
  { functional: true },
);

export const markMovement = createEffect(
  (actions$ = inject(Actions), client = inject(EntryClient), injector = inject(Injector)) =>
    actions$.pipe(
      ofType(EntryActions.markRequested),
      concatMap(({ id, realAccountId, state }) =>
        confirmedWrite(
          injector,
          (confirm) => client.markMovement(id, realAccountId, { state, confirm }),
          `Marked as ${state}`,
        ),
      ),
    ),
  { functional: true },
);
