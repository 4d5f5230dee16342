import type { HttpResponse } from '@angular/common/http';
import type { Action } from '@ngrx/store';
import { concatMap, map, type Observable, type OperatorFunction } from 'rxjs';
import { saved, WriteActions } from './book-actions';
import { catchProblem } from './problem';

/** A request that changes the book. Its headers name the change, for Undo. */
export type Write<Body = unknown> = Observable<HttpResponse<Body>>;

/** The options that make a request a `Write`. */
export const WITH_HEADERS = { observe: 'response' } as const;

export type WordedWrite = readonly [write: Write, messageOnceSaved: string];

/** Makes the write that each action asks for, in order, and tells how it went in the message bar. */
export function writeEach<Request>(
  writeFor: (request: Request) => WordedWrite,
): OperatorFunction<Request, Action> {
  return concatMap((request) => {
    const [write$, message] = writeFor(request);
    return write$.pipe(
      map((response) => saved(response, message)),
      catchProblem(WriteActions.failed),
    );
  });
}
