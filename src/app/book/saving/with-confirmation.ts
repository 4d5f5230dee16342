import type { Injector } from '@angular/core';
import type { Action } from '@ngrx/store';
import { catchError, concatMap, type Observable, of, throwError } from 'rxjs';
import { confirmLazily } from '../../ui/dialog/confirm-lazily';
import { saved, WriteActions } from '../book-actions';
import { catchProblem, toProblem } from '../problem';
import type { WriteRequest } from './writes';

const QUESTION = {
  heading: 'Your bank has confirmed this',
  text: 'This changes a payment that is cleared or reconciled, so the account may no longer agree with your bank.',
  action: 'Go ahead',
};

/** Sends a write, and asks first where it would change what the bank has confirmed. Null if the user declines. */
export function withConfirmation<Answer>(
  injector: Injector,
  send: (confirm: boolean) => Observable<Answer>,
): Observable<Answer | null> {
  return send(false).pipe(
    catchError((error: unknown) => {
      if (toProblem(error).code !== 'movement_confirmed') return throwError(() => error);
      return confirmLazily(injector, QUESTION).pipe(concatMap((agreed) => (agreed ? send(true) : of(null))));
    }),
  );
}

/** A write that may need the user's confirmation. The outcome is shown in the message bar. */
export function confirmedWrite(
  injector: Injector,
  send: (confirm: boolean) => WriteRequest,
  message: string,
  ...onSuccess: Action[]
): Observable<Action> {
  return withConfirmation(injector, send).pipe(
    concatMap((response) => (response ? [...onSuccess, saved(response, message)] : [])),
    catchProblem(WriteActions.failed),
  );
}
