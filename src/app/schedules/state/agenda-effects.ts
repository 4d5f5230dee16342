import { inject } from '@angular/core';
import { addMonths } from '@contract/dates';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { concatLatestFrom } from '@ngrx/operators';
import { Store } from '@ngrx/store';
import { catchError, concatMap, EMPTY, map, of, startWith, switchMap } from 'rxjs';
import { BookActions, saved, WriteActions } from '../../book/book-actions';
import { selectToday } from '../../book/book-state';
import { toProblem } from '../../book/problem';
import { titleOf } from '../outline';
import { AgendaActions, SchedulesApiActions } from './schedules-actions';
import { SchedulesClient, type Write } from './schedules-client';
import { ROW_WRITES, schedulesFeature } from './schedules-state';

export const loadAgenda = createEffect(
  (actions$ = inject(Actions), store = inject(Store), client = inject(SchedulesClient)) =>
    store.select(schedulesFeature.selectIsShown).pipe(
      switchMap((isShown) =>
        isShown ? actions$.pipe(ofType(AgendaActions.retried, BookActions.changed), startWith(null)) : EMPTY,
      ),
      concatLatestFrom(() => store.select(selectToday)),
      switchMap(([, today]) =>
        client.agenda(addMonths(today, 1)).pipe(
          map((agenda) => SchedulesApiActions.loaded({ agenda })),
          catchError((error: unknown) => of(SchedulesApiActions.loadFailed({ problem: toProblem(error) }))),
        ),
      ),
    ),
  { functional: true },
);

function writeFor(
  { type, occurrence }: ReturnType<(typeof ROW_WRITES)[number]>,
  client: SchedulesClient,
): [write: Write, message: string] {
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
      map((action) => writeFor(action, client)),
      concatMap(([write$, message]) =>
        write$.pipe(
          map((response) => saved(response, message)),
          catchError((error: unknown) => of(WriteActions.failed({ problem: toProblem(error) }))),
        ),
      ),
    ),
  { functional: true },
);
