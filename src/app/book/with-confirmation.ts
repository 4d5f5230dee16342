import type { Action } from '@ngrx/store';
import { catchError, concatMap, type Observable, of, throwError } from 'rxjs';
import type { Dialogs } from '../ui/dialogs';
import { saved, WriteActions } from './book-actions';
import { catchProblem, toProblem } from './problem';
import type { Write } from './writes';

/** Sends a write, and asks first where it would change what the bank has confirmed. Null if the user declines. */
export function withConfirmation<Answer>(
  dialogs: Dialogs,
  send: (confirm: boolean) => Observable<Answer>,
): Observable<Answer | null> {
  return send(false).pipe(
    catchError((error: unknown) => {
      if (toProblem(error).code !== 'movement_confirmed') return throwError(() => error);
      return dialogs
        .confirm({
          heading: 'Your bank has confirmed this',
          text: 'This changes a payment that is cleared or reconciled, so the account may no longer agree with your bank.',
          action: 'Go ahead',
        })
        .pipe(concatMap((agreed) => (agreed ? send(true) : of(null))));
    }),
  );
}

/** A write that may need the user's consent. It tells how it went in the message bar. */
export function confirmedWrite(
  dialogs: Dialogs,
  send: (confirm: boolean) => Write,
  message: string,
  ...onSuccess: Action[]
): Observable<Action> {
  return withConfirmation(dialogs, send).pipe(
    concatMap((response) => (response ? [...onSuccess, saved(response, message)] : [])),
    catchProblem(WriteActions.failed),
  );
}
