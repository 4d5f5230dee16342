import { catchError, concatMap, of, throwError, type Observable } from 'rxjs';
import { toProblem } from '../../book/problem';
import type { Dialogs } from '../../ui/dialogs';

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
