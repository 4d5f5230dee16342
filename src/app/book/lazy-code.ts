import type { Action } from '@ngrx/store';
import { catchError, defer, ignoreElements, of, tap, type Observable } from 'rxjs';
import { NoticeActions } from './book-actions';

/** Runs code that may have to be fetched first, and says so if it could not be. */
export function withLazy<Code>(load: () => Promise<Code>, run: (code: Code) => unknown): Observable<Action> {
  return defer(load).pipe(
    tap(run),
    ignoreElements(),
    catchError((error: unknown) => {
      console.error(error);
      return of(NoticeActions.codeUnavailable());
    }),
  );
}
