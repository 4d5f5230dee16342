import { HttpErrorResponse } from '@angular/common/http';
import { inEnglish, type Message, msg } from '@contract/message';
import type { Problem } from '@contract/refusal';
import type { Action } from '@ngrx/store';
import { catchError, of, type OperatorFunction, TimeoutError } from 'rxjs';

export const UNREACHABLE: Problem = {
  title: 'Unreachable',
  status: 0,
  code: 'unavailable',
  ...worded(msg('browser.unreachable')),
};

// What a reverse proxy answers in place of a server that is down.
const GATEWAY_STATUSES = [502, 503, 504];

export function isProblem(body: unknown): body is Problem {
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
    ...worded(msg('browser.unexpected')),
  };
}

/**
 * Turns a failed request into an action. Use it on the request's own pipe, so that the effect keeps running.
 */
export function catchProblem<Value>(
  toAction: (failure: { problem: Problem }) => Action,
): OperatorFunction<Value, Value | Action> {
  return catchError((error: unknown) => of(toAction({ problem: toProblem(error) })));
}

/** For a problem that the browser finds by itself. */
export function worded(message: Message): Pick<Problem, 'detail' | 'message'> {
  return { detail: inEnglish(message), message };
}
