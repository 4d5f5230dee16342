import { inject } from '@angular/core';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { catchError, map, of, switchMap } from 'rxjs';
import { WriteActions } from '../../book/book-actions';
import { submitEach } from '../../book/forms/answer-form';
import { catchProblem } from '../../book/problem';
import { loadWhileOpen } from '../../book/reloading';
import type { WriteWithMessage } from '../../book/saving/writes';
import { titleOf } from '../outline';
import {
  CalendarActions,
  ScheduleFormActions,
  SchedulesApiActions,
  SchedulesPageActions,
} from './schedules-actions';
import { SchedulesClient } from './schedules-client';

/** The page is whole without them, so a failure only leaves them out. */
export const loadSuggestions = createEffect(
  (actions$ = inject(Actions), client = inject(SchedulesClient)) =>
    loadWhileOpen(actions$, SchedulesPageActions, () =>
      client.suggestions().pipe(
        catchError(() => of([])),
        map((suggestions) => SchedulesApiActions.suggestionsLoaded({ suggestions })),
      ),
    ),
  { functional: true },
);

export const loadCalendar = createEffect(
  (actions$ = inject(Actions), client = inject(SchedulesClient)) =>
    loadWhileOpen(actions$, CalendarActions, ({ month }) =>
      client.calendar(month).pipe(
        map((calendar) => SchedulesApiActions.calendarLoaded({ calendar })),
        catchProblem(SchedulesApiActions.calendarFailed),
      ),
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
          catchProblem(WriteActions.failed),
        ),
      ),
    ),
  { functional: true },
);

const FORM_WRITES = [
  ScheduleFormActions.added,
  ScheduleFormActions.edited,
  ScheduleFormActions.deleted,
  ScheduleFormActions.occurrenceChanged,
  ScheduleFormActions.occurrenceRecorded,
] as const;

function writeFor(
  action: ReturnType<(typeof FORM_WRITES)[number]>,
  client: SchedulesClient,
): WriteWithMessage {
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
      submitEach((action) => writeFor(action, client)),
    ),
  { functional: true },
);
