import { inject } from '@angular/core';
import { addMonths } from '@contract/dates';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { Store } from '@ngrx/store';
import { map } from 'rxjs';
import { catchProblem } from '../../book/problem';
import { loadWhileViewed } from '../../book/reloading';
import { writeEach, type WriteWithMessage } from '../../book/saving/writes';
import { TODAY } from '../../ui/format/locale';
import { titleOf } from '../outline';
import { AgendaActions, SchedulesApiActions } from './schedules-actions';
import { SchedulesClient } from './schedules-client';
import { ROW_WRITES, schedulesFeature } from './schedules-state';

export const loadAgenda = createEffect(
  (
    actions$ = inject(Actions),
    store = inject(Store),
    client = inject(SchedulesClient),
    today = inject(TODAY),
  ) =>
    loadWhileViewed(
      actions$,
      { viewerCount$: store.select(schedulesFeature.selectViewerCount), retried: AgendaActions.retried },
      () =>
        client.agenda(addMonths(today(), 1)).pipe(
          map((agenda) => SchedulesApiActions.loaded({ agenda })),
          catchProblem(SchedulesApiActions.loadFailed),
        ),
    ),
  { functional: true },
);

function writeFor(
  { type, occurrence }: ReturnType<(typeof ROW_WRITES)[number]>,
  client: SchedulesClient,
): WriteWithMessage {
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
