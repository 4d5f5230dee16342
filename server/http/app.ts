import express, { type Express } from 'express';
import type { Logger } from 'pino';
import type { Context } from '../routing/route.js';
import { browserApp, securityHeaders } from './browser-app.js';
import { apiRouter } from './dispatch.js';
import { answerWithProblem } from './problems.js';
import { ROUTES } from './routes.js';
import { refuseForeignSites, type Site } from './site.js';

export interface AppOptions {
  readonly log: Logger;
  readonly site: Site;
  /** Where the built browser app lies. */
  readonly browserDir: string;
}

export function createApp(context: Context, { log, site, browserDir }: AppOptions): Express {
  const app = express();
  app.disable('etag');
  // cash does not speak HTTPS itself, so an https address means that one proxy is in front of it.
  if (site.publicUrl?.protocol === 'https:') app.enable('behind https').set('trust proxy', 1);
  app.use(securityHeaders(), refuseForeignSites(site));
  app.use('/api', (_request, response, next) => {
    response.set('Cache-Control', 'no-store');
    next();
  });
  app.use('/api', apiRouter(ROUTES, context));
  app.use(browserApp(browserDir));
  app.use(answerWithProblem(log));
  return app;
}
