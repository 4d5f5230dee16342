import { inject } from '@angular/core';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { catchError, forkJoin, map, of, type OperatorFunction, throwError } from 'rxjs';
import { catchProblem, toProblem } from '../../book/problem';
import { loadWhileOpen } from '../../book/reloading';
import { writeEach } from '../../book/saving/writes';
import { EntryClient } from '../entries/entry-client';
import { DetailsActions, DetailsApiActions } from './details-actions';

function ifNotFound<Value, Fallback>(fallback: Fallback): OperatorFunction<Value, Value | Fallback> {
  return catchError((error: unknown) =>
    toProblem(error).code === 'not_found' ? of(fallback) : throwError(() => error),
  );
}

export const loadDetails = createEffect(
  (actions$ = inject(Actions), client = inject(EntryClient)) =>
    loadWhileOpen(actions$, DetailsActions, ({ id }) =>
      forkJoin({
        entry: client.entry(id).pipe(ifNotFound(null)),
        history: client.history(id).pipe(ifNotFound([])),
      }).pipe(
        map((inspected) => DetailsApiActions.loaded({ inspected })),
        catchProblem(DetailsApiActions.loadFailed),
      ),
    ),
  { functional: true },
);

export const attachReceipt = createEffect(
  (actions$ = inject(Actions), client = inject(EntryClient)) =>
    actions$.pipe(
      ofType(DetailsActions.receiptAttached),
      writeEach(({ entryId, receipt }) => [client.attach(entryId, receipt), `Attached ${receipt.name}`]),
    ),
  { functional: true },
);

export const removeReceipt = createEffect(
  (actions$ = inject(Actions), client = inject(EntryClient)) =>
    actions$.pipe(
      ofType(DetailsActions.receiptRemoved),
      writeEach(({ receipt }) => [client.detach(receipt.id), `Removed ${receipt.name}`]),
    ),
  { functional: true },
);
