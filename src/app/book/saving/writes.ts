import type { HttpResponse } from '@angular/common/http';
import type { Problem } from '@contract/refusal';
import { ofType } from '@ngrx/effects';
import type { Action, ActionCreator } from '@ngrx/store';
import { EMPTY, map, type Observable, type OperatorFunction, switchMap } from 'rxjs';
import { saved, WriteActions } from '../book-actions';
import { catchProblem } from '../problem';
import { queueWrite } from './write-queue';

/** A request that changes the book. Its headers name the change, for Undo. */
export type WriteRequest<Body = unknown> = Observable<HttpResponse<Body>>;

/** The options that make a request a `WriteRequest`. */
export const WITH_HEADERS = { observe: 'response' } as const;

export type WriteWithMessage = readonly [write: WriteRequest, messageOnceSaved: string];

/** Makes the write that each action asks for, in order, and shows the outcome in the message bar. */
export function writeEach<Request>(
  writeFor: (request: Request) => WriteWithMessage,
): OperatorFunction<Request, Action> {
  return queueWrite((request) => {
    const [write$, message] = writeFor(request);
    return write$.pipe(
      map((response) => saved(response, message)),
      catchProblem(WriteActions.failed),
    );
  });
}

/**
 * An open view shows its own failures. If a write fails after the view has closed, the message bar shows it.
 */
export function announceOnceClosed(
  actions$: Observable<Action>,
  { opened, closed }: { readonly opened: ActionCreator; readonly closed: ActionCreator },
  failures$: Observable<{ problem: Problem }>,
): Observable<Action> {
  return actions$.pipe(
    ofType<Action>(opened, closed),
    switchMap(({ type }) => (type === closed.type ? failures$ : EMPTY)),
    map(({ problem }) => WriteActions.failed({ problem })),
  );
}
