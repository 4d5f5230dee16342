import { type HttpEvent, HttpEventType } from '@angular/common/http';
import { inject } from '@angular/core';
import type { Restoration } from '@contract/backups';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import type { Action } from '@ngrx/store';
import { concatMap, exhaustMap, map, type Observable, switchMap } from 'rxjs';
import { NoticeActions, WriteActions } from '../../book/book-actions';
import { catchProblem } from '../../book/problem';
import { WriteQueue } from '../../book/saving/write-queue';
import { announceOnceClosed } from '../../book/saving/writes';
import { BackupsApiActions, BackupsPageActions } from './backups-actions';
import { BackupsClient } from './backups-client';

const { opened, backupRequested, restoreConfirmed, uploadConfirmed } = BackupsPageActions;
type TaskRequest = ReturnType<typeof backupRequested | typeof restoreConfirmed | typeof uploadConfirmed>;

export const loadBackups = createEffect(
  (actions$ = inject(Actions), client = inject(BackupsClient)) =>
    actions$.pipe(
      ofType(opened, BackupsApiActions.backedUp, BackupsApiActions.restored, BackupsApiActions.taskFailed),
      switchMap(() =>
        client.list().pipe(
          map((backups) => BackupsApiActions.loaded({ backups })),
          catchProblem(BackupsApiActions.loadFailed),
        ),
      ),
    ),
  { functional: true },
);

export const runTask = createEffect(
  (actions$ = inject(Actions), client = inject(BackupsClient), queue = inject(WriteQueue)) =>
    actions$.pipe(
      ofType(backupRequested, restoreConfirmed, uploadConfirmed),
      exhaustMap((request) =>
        queue.add(run(client, request)).pipe(catchProblem(BackupsApiActions.taskFailed)),
      ),
    ),
  { functional: true },
);

export const announceBackup = createEffect(
  (actions$ = inject(Actions)) =>
    actions$.pipe(
      ofType(BackupsApiActions.backedUp),
      map(() => NoticeActions.shown({ text: 'Made a backup, and checked it' })),
    ),
  { functional: true },
);

/** A restore replaces the history too, so there is no change to undo. */
export const announceRestore = createEffect(
  (actions$ = inject(Actions)) =>
    actions$.pipe(
      ofType(BackupsApiActions.restored),
      map(() => WriteActions.saved({ message: 'Restored the book', changeId: null })),
    ),
  { functional: true },
);

export const announceFailure = createEffect(
  (actions$ = inject(Actions)) =>
    announceOnceClosed(actions$, BackupsPageActions, actions$.pipe(ofType(BackupsApiActions.taskFailed))),
  { functional: true },
);

function run(client: BackupsClient, request: TaskRequest): Observable<Action> {
  switch (request.type) {
    case backupRequested.type:
      return client.make().pipe(map(() => BackupsApiActions.backedUp()));
    case restoreConfirmed.type:
      return client
        .restore(request.name)
        .pipe(map((restoration) => BackupsApiActions.restored({ restoration })));
    case uploadConfirmed.type:
      return client.restoreFile(request.file).pipe(concatMap(actionsOfUpload));
  }
}

function actionsOfUpload(event: HttpEvent<Restoration>): Action[] {
  if (event.type === HttpEventType.UploadProgress && event.total)
    return [BackupsApiActions.uploadProgressed({ fraction: event.loaded / event.total })];
  if (event.type === HttpEventType.Response && event.body)
    return [BackupsApiActions.restored({ restoration: event.body })];
  return [];
}
