import {
  type HttpErrorResponse,
  type HttpEvent,
  type HttpInterceptorFn,
  type HttpRequest,
  HttpResponse,
} from '@angular/common/http';
import { inject, InjectionToken } from '@angular/core';
import { SHARED_KEY_PREFIX } from '@contract/limits';
import { tap } from 'rxjs';
import { changeIdOf } from '../book-actions';

/** The keys of requests that may or may not have been recorded, by URL and body. */
const KEYS_IN_DOUBT = new InjectionToken('KEYS_IN_DOUBT', { factory: () => new Map<string, string>() });

// `crypto.randomUUID` is missing on plain HTTP, which a home network often is.
export function newIdempotencyKey(): string {
  return SHARED_KEY_PREFIX + crypto.getRandomValues(new Uint32Array(4)).join('-');
}

/** Whether a write that failed with this status may have been recorded all the same. */
export function isOutcomeUnknown(status: number): boolean {
  return status === 0 || status >= 500;
}

function isJsonWrite(request: HttpRequest<unknown>): boolean {
  return (
    request.method === 'POST' &&
    request.detectContentTypeHeader() === 'application/json' &&
    !request.url.endsWith('/preview') &&
    !request.headers.has('Idempotency-Key')
  );
}

/**
 * A save whose answer was lost is repeated with the same key, so the server records it once. The key is
 * forgotten when the user makes another change. After that an identical request, such as another undo, is
 * meant as a new request.
 */
export const idempotencyInterceptor: HttpInterceptorFn = (request, next) => {
  const keysInDoubt = inject(KEYS_IN_DOUBT);
  // Only keys that are in doubt before this request starts may be forgotten. A write that was sent before a
  // failure does not show that the user has moved on.
  const leftBehind = [...keysInDoubt.keys()];
  const moveOn = tap((event: HttpEvent<unknown>) => {
    if (event instanceof HttpResponse && changeIdOf(event) !== null)
      for (const identity of leftBehind) keysInDoubt.delete(identity);
  });
  if (!isJsonWrite(request)) return next(request).pipe(moveOn);

  const identity = `${request.urlWithParams} ${JSON.stringify(request.body)}`;
  const isRetry = keysInDoubt.has(identity);
  const key = keysInDoubt.get(identity) ?? newIdempotencyKey();
  const answer$ = next(request.clone({ setHeaders: { 'Idempotency-Key': key } })).pipe(
    tap({
      complete: () => keysInDoubt.delete(identity),
      error: ({ status }: HttpErrorResponse) => {
        if (isOutcomeUnknown(status)) keysInDoubt.set(identity, key);
      },
    }),
  );
  return isRetry ? answer$ : answer$.pipe(moveOn);
};
