import { inject, Injector } from '@angular/core';
import { plural } from '@contract/text';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { filter, finalize, map } from 'rxjs';
import { confirmedWrite } from '../../../book/saving/with-confirmation';
import { queueWrite } from '../../../book/saving/write-queue';
import { EntryClient } from '../../entries/entry-client';
import type { EntryVersion } from '../../entries/entry-write';
import { EntryActions, LogApiActions } from './log-actions';

function versionsOf(entries: readonly EntryVersion[]): EntryVersion[] {
  return entries.map(({ id, version }) => ({ id, version }));
}

export const editEntries = createEffect(
  (actions$ = inject(Actions), client = inject(EntryClient), injector = inject(Injector)) =>
    actions$.pipe(
      ofType(EntryActions.editRequested),
      queueWrite(({ entries, change }) =>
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
  (actions$ = inject(Actions), client = inject(EntryClient), injector = inject(Injector)) => {
    // A second press of the key names a row that is still on the screen, but already on its way out.
    const pendingIds = new Set<number>();
    return actions$.pipe(
      ofType(EntryActions.deleteRequested),
      map(({ entries }) => versionsOf(entries).filter(({ id }) => !pendingIds.has(id))),
      filter((entries) => entries.length > 0),
      queueWrite((entries) => {
        const ids = entries.map(({ id }) => id);
        for (const id of ids) pendingIds.add(id);
        return confirmedWrite(
          injector,
          (confirm) => client.deleteAll({ entries, confirm }),
          `Deleted ${plural(entries.length, 'transaction')}`,
          LogApiActions.entriesDeleted({ ids }),
        ).pipe(finalize(() => ids.forEach((id) => pendingIds.delete(id))));
      }),
    );
  },
  { functional: true },
);

export const markMovement = createEffect(
  (actions$ = inject(Actions), client = inject(EntryClient), injector = inject(Injector)) =>
    actions$.pipe(
      ofType(EntryActions.markRequested),
      queueWrite(({ id, realAccountId, state }) =>
        confirmedWrite(
          injector,
          (confirm) => client.markMovement(id, realAccountId, { state, confirm }),
          `Marked as ${state}`,
        ),
      ),
    ),
  { functional: true },
);
