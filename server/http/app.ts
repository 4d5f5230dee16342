import express, { type Express } from 'express';
import type { Logger } from 'pino';
import type { Context } from '../routing/route.js';
import { browserApp, securityHeaders } from './browser-app.js';
import { apiRouter } from './dispatch.js';
import { answerWithProblem } from './problems.js';
import { ROUTES } from './routes.js';
import { refuseForeignSites } from './same-origin.js';

export interface AppOptions {
  readonly log: Logger;
  /** Where the built browser app lies. */
  readonly browserDir: string;
}

export function createApp(context: Context, { log, browserDir }: AppOptions): Express {
  const app = express();
  app.disable('etag');
  app.use(securityHeaders(), refuseForeignSites());
  app.use('/api', (_request, response, next) => {
    response.set('Cache-Control', 'no-store');
    next();
  });
  app.use(
    '/api',
    apiRouter(ROUTES, context, () => Promise.resolve(null)),
  );
  app.use(browserApp(browserDir));
  app.use(answerWithProblem(log));
  return app;
}
