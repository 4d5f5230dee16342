import { Dialog } from '@angular/cdk/dialog';
import { inject } from '@angular/core';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { catchError, concatMap, filter, map, mergeMap, of, startWith, switchMap, takeUntil } from 'rxjs';
import { BookActions, NoticeActions, saved, WriteActions } from '../../book/book-actions';
import { toProblem } from '../../book/problem';
import { titleOf } from '../outline';
import { ScheduleFormActions, SchedulesApiActions, SchedulesPageActions } from './schedules-actions';
import { SchedulesClient, type Write } from './schedules-client';
import { FORM_WRITES } from './schedules-state';

/** The page is whole without them, so a failure only leaves them out. */
export const loadSuggestions = createEffect(
  (actions$ = inject(Actions), client = inject(SchedulesClient)) =>
    actions$.pipe(
      ofType(SchedulesPageActions.opened),
      switchMap(() =>
        actions$.pipe(
          ofType(BookActions.changed),
          startWith(null),
          switchMap(() => client.suggestions().pipe(catchError(() => of([])))),
          takeUntil(actions$.pipe(ofType(SchedulesPageActions.closed))),
        ),
      ),
      map((suggestions) => SchedulesApiActions.suggestionsLoaded({ suggestions })),
    ),
  { functional: true },
);

export const loadEntry = createEffect(
  (actions$ = inject(Actions), client = inject(SchedulesClient)) =>
    actions$.pipe(
      ofType(SchedulesPageActions.entryRequested),
      switchMap(({ id }) =>
        client.entry(id).pipe(
          map((entry) => SchedulesApiActions.entryLoaded({ entry })),
          catchError((error: unknown) => of(NoticeActions.shown({ text: toProblem(error).detail }))),
        ),
      ),
    ),
  { functional: true },
);

function writeFor(
  action: ReturnType<(typeof FORM_WRITES)[number]>,
  client: SchedulesClient,
): [write: Write, message: string] {
  switch (action.type) {
    case ScheduleFormActions.added.type:
      return [client.add(action.schedule), 'Added the schedule'];
    case ScheduleFormActions.edited.type:
      return [client.edit(action.id, action.patch), 'Saved the schedule'];
    case ScheduleFormActions.deleted.type:
      return [client.delete(action.id), 'Deleted the schedule. What it recorded stays.'];
    case ScheduleFormActions.occurrenceChanged.type: {
      const verb = action.patch.skipped ? 'Skipped' : 'Changed';
      return [
        client.change(action.occurrence, action.patch),
        `${verb} ${titleOf(action.occurrence.transaction)} once`,
      ];
    }
    case ScheduleFormActions.occurrenceRecorded.type:
      return [
        client.record(action.occurrence, action.recording),
        `Recorded ${titleOf(action.occurrence.transaction)}`,
      ];
  }
}

export const submitForm = createEffect(
  (actions$ = inject(Actions), client = inject(SchedulesClient)) =>
    actions$.pipe(
      ofType(...FORM_WRITES),
      map((action) => writeFor(action, client)),
      concatMap(([write$, message]) =>
        write$.pipe(
          mergeMap((response) => [SchedulesApiActions.formAccepted(), saved(response, message)]),
          catchError((error: unknown) => of(SchedulesApiActions.formRefused({ problem: toProblem(error) }))),
        ),
      ),
    ),
  { functional: true },
);

/** A form that was closed while it saved can no longer say that it failed. */
export const reportUnseenRefusal = createEffect(
  (actions$ = inject(Actions), dialog = inject(Dialog)) =>
    actions$.pipe(
      ofType(SchedulesApiActions.formRefused),
      filter(() => dialog.openDialogs.length === 0),
      map(({ problem }) => WriteActions.failed({ problem })),
    ),
  { functional: true },
);
