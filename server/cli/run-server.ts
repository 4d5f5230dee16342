import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fillDemoBook } from '../features/demo/index.js';
import { hasUsers } from '../features/users/index.js';
import { createApp } from '../http/app.js';
import { startJobs } from '../http/jobs.js';
import { createLog } from '../http/log.js';
import { listen } from '../http/server.js';
import { isExposed } from '../http/site.js';
import type { Context } from '../routing/route.js';
import { inFolder } from './settings.js';
import { withBook } from './with-book.js';

export interface ServeOptions {
  readonly port: number;
  readonly host: string;
  readonly publicUrl?: URL;
  readonly demo?: boolean;
}

const BROWSER_DIR = fileURLToPath(new URL('../../browser', import.meta.url));

/** Serves until the process is told to stop. */
export async function runServer(options: ServeOptions): Promise<void> {
  if (!options.demo) return withBook((context) => serve(context, options));
  const folder = await mkdtemp(join(tmpdir(), 'cash-demo-'));
  try {
    await withBook(async (context) => {
      await fillDemoBook(context.database);
      await serve(context, options);
    }, inFolder(folder));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

async function serve(context: Context, { port, demo, ...site }: ServeOptions): Promise<void> {
  if (isExposed(site) && !(await context.database.read(hasUsers))) {
    throw new Error(
      'Without a user, cash serves this computer only; add one first with "cash user add NAME".',
    );
  }
  const log = createLog();
  const stopSignal = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  const server = await listen(createApp(context, { log, site, browserDir: BROWSER_DIR }), site.host, port);
  const stopJobs = startJobs(context, log);

  const { location } = context.database;
  console.log(`cash is running at ${server.url}`);
  if (demo) console.log('This is a sample book. It is thrown away when you stop cash.');
  else
    console.log(
      `Your book is in ${'file' in location ? location.file : location.url.host + location.url.pathname}`,
    );

  await stopSignal;
  await Promise.all([server.stop(), stopJobs()]);
}
