import { inject } from '@angular/core';
import { addMonths } from '@contract/dates';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { concatLatestFrom } from '@ngrx/operators';
import { Store } from '@ngrx/store';
import { EMPTY, map, switchMap } from 'rxjs';
import { selectToday } from '../../book/book-state';
import { catchProblem } from '../../book/problem';
import { nowAndOnChange } from '../../book/reloading';
import { writeEach, type WordedWrite } from '../../book/writes';
import { titleOf } from '../outline';
import { AgendaActions, SchedulesApiActions } from './schedules-actions';
import { SchedulesClient } from './schedules-client';
import { ROW_WRITES, schedulesFeature } from './schedules-state';

export const loadAgenda = createEffect(
  (actions$ = inject(Actions), store = inject(Store), client = inject(SchedulesClient)) =>
    store.select(schedulesFeature.selectIsShown).pipe(
      switchMap((isShown) => (isShown ? nowAndOnChange(actions$, AgendaActions.retried) : EMPTY)),
      concatLatestFrom(() => store.select(selectToday)),
      switchMap(([, today]) =>
        client.agenda(addMonths(today, 1)).pipe(
          map((agenda) => SchedulesApiActions.loaded({ agenda })),
          catchProblem(SchedulesApiActions.loadFailed),
        ),
      ),
    ),
  { functional: true },
);

function writeFor(
  { type, occurrence }: ReturnType<(typeof ROW_WRITES)[number]>,
  client: SchedulesClient,
): WordedWrite {
  const title = titleOf(occurrence.transaction);
  switch (type) {
    case AgendaActions.recorded.type:
      return [client.record(occurrence, {}), `Recorded ${title}`];
    case AgendaActions.skipped.type:
      return [client.change(occurrence, { skipped: true }), `Skipped ${title} once`];
    case AgendaActions.broughtBack.type:
      return [client.change(occurrence, { skipped: false }), `Brought back ${title}`];
  }
}

export const writeRow = createEffect(
  (actions$ = inject(Actions), client = inject(SchedulesClient)) =>
    actions$.pipe(
      ofType(...ROW_WRITES),
      writeEach((action) => writeFor(action, client)),
    ),
  { functional: true },
);
