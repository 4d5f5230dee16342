import type { HttpErrorResponse, HttpInterceptorFn, HttpRequest } from '@angular/common/http';
import { inject, InjectionToken } from '@angular/core';
import { tap } from 'rxjs';

/** The keys of requests that may or may not have been recorded, by URL and body. */
const KEYS_IN_DOUBT = new InjectionToken('KEYS_IN_DOUBT', { factory: () => new Map<string, string>() });

// `crypto.randomUUID` is missing on plain HTTP, which a home network often is.
function newKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}

function isJsonWrite(request: HttpRequest<unknown>): boolean {
  return (
    request.method === 'POST' &&
    request.detectContentTypeHeader() === 'application/json' &&
    !request.url.endsWith('/preview') &&
    !request.headers.has('Idempotency-Key')
  );
}

/** A save whose answer was lost is repeated under the same key, so the server records it once. */
export const idempotencyInterceptor: HttpInterceptorFn = (request, next) => {
  if (!isJsonWrite(request)) return next(request);
  const keysInDoubt = inject(KEYS_IN_DOUBT);
  const identity = `${request.urlWithParams} ${JSON.stringify(request.body)}`;
  const key = keysInDoubt.get(identity) ?? newKey();
  return next(request.clone({ setHeaders: { 'Idempotency-Key': key } })).pipe(
    tap({
      complete: () => keysInDoubt.delete(identity),
      error: ({ status }: HttpErrorResponse) => {
        if (status === 0 || status >= 500) keysInDoubt.set(identity, key);
      },
    }),
  );
};
