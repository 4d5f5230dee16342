import express, { type Request, type RequestHandler, type Response, Router } from 'express';
import { z } from 'zod';
import { MAX_JSON_BYTES } from '../contract/limits.js';
import { msg } from '../contract/message.js';
import { Refusal } from '../contract/refusal.js';
import type { UnitOfWork } from '../database/write/unit-of-work.js';
import { authenticate } from '../features/users/index.js';
import { type Context, isIdParam, type Route, statusOf } from '../routing/route.js';
import { validate } from '../routing/validate.js';
import { once } from './idempotency.js';

const NO_FIELDS = z.strictObject({});
// The body limit on public routes. Other routes read a body only once the caller is known, so a stranger can
// make the server parse no more than this.
const MAX_PUBLIC_BYTES = 16 * 1024;

/** Serves the routes: signs the caller in, validates the input, calls the handler and sends its answer. */
export function apiRouter(routes: readonly Route[], context: Context): Router {
  const router = Router({ caseSensitive: true });
  for (const route of routes) router[route.method](route.path, dispatch(route, context));
  router.use(async (request) => {
    await authenticate(context.database, { method: 'get' }, request);
    throw new Refusal('not_found', msg('server.noRoute', { method: request.method, path: request.path }));
  });
  return router;
}

function dispatch(route: Route, context: Context): RequestHandler {
  const parseJson = express.json({ limit: route.isPublic ? MAX_PUBLIC_BYTES : MAX_JSON_BYTES });
  return async (request, response) => {
    const caller = await authenticate(context.database, route, request);
    const params = readParams(request);
    const query = validate(route.query ?? NO_FIELDS, { ...request.query });
    const body = route.body && validate(route.body, await readJson(parseJson, request, response));

    async function write<Result>(
      work: (write: UnitOfWork) => Result | Promise<Result>,
      fileDigest?: string,
    ): Promise<Result> {
      const { result, changeId } = await context.database.write(
        { author: caller?.name, isLong: route.isLong },
        once(request, caller, work, fileDigest),
      );
      if (changeId !== null) response.set('Cash-Change-Id', String(changeId));
      return result;
    }

    const answer = await route.handle({
      ...context,
      params,
      query,
      body,
      caller,
      write,
      http: { request, response },
    });
    if (response.headersSent) return;
    const status = statusOf(route);
    if (status === 204) response.status(status).end();
    else response.status(status).json(answer);
  };
}

function readParams(request: Request): Record<string, string | number> {
  const params = Object.entries(request.params).map(([name, value]): [string, string | number] => {
    if (!isIdParam(name)) return [name, String(value)];
    if (/^\d{1,15}$/.test(String(value))) return [name, Number(value)];
    throw new Refusal('not_found', msg('server.idNotNumber'));
  });
  return Object.fromEntries(params);
}

async function readJson(parseJson: RequestHandler, request: Request, response: Response): Promise<unknown> {
  await new Promise<void>((resolve, reject) => {
    void parseJson(request, response, (error?: unknown) =>
      error instanceof Error ? reject(error) : resolve(),
    );
  });
  const body: unknown = request.body;
  if (typeof body === 'object' && body !== null && !Array.isArray(body)) return body;
  throw new Refusal('malformed_request', msg('server.needsJson'));
}
