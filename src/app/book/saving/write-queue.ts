import { inject, Injectable } from '@angular/core';
import {
  concatAll,
  mergeMap,
  Observable,
  onErrorResumeNext,
  type OperatorFunction,
  Subject,
  tap,
} from 'rxjs';

/** Sends writes one at a time, in the order in which the user acted. An undo thus takes back the user's last action. */
@Injectable({ providedIn: 'root' })
export class WriteQueue {
  private readonly writes = new Subject<Observable<unknown>>();

  constructor() {
    this.writes.pipe(concatAll()).subscribe();
  }

  /** Subscribing queues the write. It is sent even if the subscriber has gone by then. */
  add<Answer>(write$: Observable<Answer>): Observable<Answer> {
    return new Observable((subscriber) => this.writes.next(onErrorResumeNext(write$.pipe(tap(subscriber)))));
  }
}

/** Like `concatMap`, but all effects share one queue. */
export function queueWrite<Request, Answer>(
  write: (request: Request) => Observable<Answer>,
): OperatorFunction<Request, Answer> {
  const queue = inject(WriteQueue);
  return mergeMap((request) => queue.add(write(request)));
}
