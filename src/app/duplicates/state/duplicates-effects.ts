import { inject, Injector } from '@angular/core';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { Store } from '@ngrx/store';
import { map } from 'rxjs';
import { catchProblem } from '../../book/problem';
import { loadWhileViewed } from '../../book/reloading';
import { confirmedWrite } from '../../book/saving/with-confirmation';
import { queueWrite } from '../../book/saving/write-queue';
import { writeEach } from '../../book/saving/writes';
import { DuplicateActions, DuplicatesApiActions } from './duplicates-actions';
import { DuplicatesClient } from './duplicates-client';
import { duplicatesFeature } from './duplicates-state';

export const loadDuplicates = createEffect(
  (actions$ = inject(Actions), store = inject(Store), client = inject(DuplicatesClient)) =>
    loadWhileViewed(actions$, { viewerCount$: store.select(duplicatesFeature.selectViewerCount) }, () =>
      client.list().pipe(
        map((list) => DuplicatesApiActions.loaded({ list })),
        catchProblem(DuplicatesApiActions.loadFailed),
      ),
    ),
  { functional: true },
);

export const mergePair = createEffect(
  (actions$ = inject(Actions), client = inject(DuplicatesClient), injector = inject(Injector)) =>
    actions$.pipe(
      ofType(DuplicateActions.mergeRequested),
      queueWrite((pair) =>
        confirmedWrite(injector, (confirm) => client.merge(pair, confirm), 'Merged into one payment'),
      ),
    ),
  { functional: true },
);

export const keepBoth = createEffect(
  (actions$ = inject(Actions), client = inject(DuplicatesClient)) =>
    actions$.pipe(
      ofType(DuplicateActions.bothKept),
      writeEach((pair) => [client.keepBoth(pair), 'Kept both payments']),
    ),
  { functional: true },
);
