import { HttpErrorResponse } from '@angular/common/http';
import type { Problem } from '@contract/refusal';
import type { Action } from '@ngrx/store';
import { catchError, of, TimeoutError, type OperatorFunction } from 'rxjs';

const UNREACHABLE: Problem = {
  title: 'Unreachable',
  status: 0,
  code: 'unavailable',
  detail: 'The server can’t be reached. Check the connection, and try again.',
};

// What a reverse proxy answers in place of a server that is down.
const GATEWAY_STATUSES = [502, 503, 504];

function isProblem(body: unknown): body is Problem {
  return typeof body === 'object' && body !== null && 'code' in body && 'detail' in body;
}

/** Whatever went wrong with a request, in the shape of the server's own refusals. */
export function toProblem(error: unknown): Problem {
  if (error instanceof TimeoutError) return UNREACHABLE;
  const response = error instanceof HttpErrorResponse ? error : null;
  if (isProblem(response?.error)) return response.error;
  if (response && (response.status === 0 || GATEWAY_STATUSES.includes(response.status))) return UNREACHABLE;
  return {
    title: 'Unexpected error',
    status: response?.status ?? 500,
    code: 'internal_error',
    detail: 'Something unexpected went wrong. Reload the page, and try again.',
  };
}

/** Ends a request that failed with an action. It belongs on the request, so that the effect lives on. */
export function catchProblem<Value>(
  toAction: (failure: { problem: Problem }) => Action,
): OperatorFunction<Value, Value | Action> {
  return catchError((error: unknown) => of(toAction({ problem: toProblem(error) })));
}
