import type { RequestHandler } from 'express';
import { Refusal } from '../contract/refusal.js';

export function isLoopback(hostname: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|\[?::1\]?)$/i.test(hostname);
}

/** Keeps other web sites out: a foreign Host is DNS rebinding, and a foreign Origin is a forged request. */
export function refuseForeignSites(): RequestHandler {
  return (request, _response, next) => {
    const { host = '', origin } = request.headers;
    if (!isLoopback(host.replace(/:\d+$/, ''))) {
      throw new Refusal('forbidden', 'cash does not answer under this host name. Open it as localhost.');
    }
    if (origin !== undefined && origin !== `http://${host}`) {
      throw new Refusal('forbidden', 'cash does not answer requests from other web sites.');
    }
    next();
  };
}
