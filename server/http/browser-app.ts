import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { join } from 'node:path';
import { type RequestHandler, Router } from 'express';
import serveCompressed from 'express-static-gzip';
import helmet from 'helmet';
import { msg } from '../contract/message.js';
import { Refusal } from '../contract/refusal.js';

const HASHED_NAME = /-[\w-]{8}\.(js|css|woff2)(\.br|\.gz)?$/;

const nonces = new WeakMap<ServerResponse, string>();

/** Angular adds its components' styles at run time, which the policy allows by a nonce for each page. */
function nonceOf(response: ServerResponse): string {
  const nonce = nonces.get(response) ?? randomBytes(16).toString('base64');
  nonces.set(response, nonce);
  return nonce;
}

export function securityHeaders(): RequestHandler {
  return helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: ["'self'"],
        scriptSrc: ["'self'"],
        styleSrc: ["'self'", (_request, response) => `'nonce-${nonceOf(response)}'`],
        imgSrc: ["'self'", 'data:'],
        objectSrc: ["'none'"],
        baseUri: ["'self'"],
        formAction: ["'self'"],
        frameAncestors: ["'none'"],
      },
    },
    // HSTS affects a whole domain, so that decision is left to the proxy.
    strictTransportSecurity: false,
  });
}

/** Serves the built app. Any address that is not a file gets the page, whose router takes over. */
export function browserApp(folder: string): Router {
  const router = Router();
  router.get(/^(\/index\.html|[^.]*)$/, async (request, response) => {
    const page = await readFile(join(folder, 'index.html'), 'utf8').catch(() => {
      throw new Refusal('not_found', msg('server.notBuilt'));
    });
    const [, built = 'CSP_NONCE'] = /ngCspNonce="(\w+)"/i.exec(page) ?? [];
    // The service worker fetches the page under this name, and takes it only as it was built.
    const nonce = request.path === '/index.html' ? built : nonceOf(response);
    const policy = String(response.get('Content-Security-Policy')).replace(nonceOf(response), nonce);
    response
      .set({ 'Cache-Control': 'no-store', 'Content-Security-Policy': policy })
      .type('html')
      .send(page.replaceAll(built, nonce));
  });
  router.use(
    serveCompressed(folder, {
      index: false,
      enableBrotli: true,
      orderPreference: ['br'],
      serveStatic: {
        setHeaders(response: ServerResponse, file: string) {
          response.setHeader(
            'Cache-Control',
            HASHED_NAME.test(file) ? 'public, max-age=31536000, immutable' : 'no-cache',
          );
        },
      },
    }),
  );
  router.use(() => {
    throw new Refusal('not_found', msg('server.nothingHere'));
  });
  return router;
}
