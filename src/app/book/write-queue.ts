import { inject, InjectionToken } from '@angular/core';
import {
  concatAll,
  mergeMap,
  Observable,
  onErrorResumeNext,
  Subject,
  tap,
  type OperatorFunction,
} from 'rxjs';

const WRITE_QUEUE = new InjectionToken('WRITE_QUEUE', {
  factory: () => {
    const queue = new Subject<Observable<unknown>>();
    queue.pipe(concatAll()).subscribe();
    return queue;
  },
});

/**
 * Like `concatMap`, but with one queue for all the effects that use it. An undo thus waits for the writes
 * that were asked for before it, and takes back the last of them.
 */
export function inTurn<Request, Answer>(
  write: (request: Request) => Observable<Answer>,
): OperatorFunction<Request, Answer> {
  const queue = inject(WRITE_QUEUE);
  return mergeMap(
    (request) =>
      new Observable<Answer>((caller) => queue.next(onErrorResumeNext(write(request).pipe(tap(caller))))),
  );
}
