import { openDatabase } from '../database/open.js';
import { type AppOptions, createApp } from '../http/app.js';
import { createLog } from '../http/log.js';
import { listen } from '../http/server.js';
import type { RemoteOptions } from '../network/remote.js';
import { ApiClient } from './api-client.js';
import { afterSpec, type ScratchBook, scratchBook } from './scratch-book.js';

interface Options {
  /** To open a book again, or from a second server. */
  book?: ScratchBook;
  now?: string;
  lockWaitMs?: number;
  app?: Partial<AppOptions>;
  remoteOptions?: RemoteOptions;
  secretKey?: string;
  enableBankingUrl?: string;
}

/** The real app on a real database and a free port, in this process and without its jobs. It stops after the spec. */
export async function startTestServer({
  book,
  now = '2026-03-15T12:00:00Z',
  lockWaitMs,
  app,
  ...settings
}: Options = {}) {
  book ??= await scratchBook();
  const clock = { now: new Date(now) };
  const database = await openDatabase(book.location, { clock: () => clock.now, lockWaitMs });
  const context = { database, dataDir: book.dataDir, ...settings };
  const logged: string[] = [];
  const log = createLog({ write: (line) => logged.push(line) });
  const server = await listen(
    createApp(context, { log, site: { host: '127.0.0.1' }, browserDir: book.dataDir, ...app }),
    '127.0.0.1',
    0,
  );

  let stopped: Promise<void> | undefined;
  const stop = () => (stopped ??= server.stop().then(() => database.close()));
  afterSpec(stop);
  return { api: new ApiClient(server.url), book, context, database, clock, logged, stop };
}

export type TestServer = Awaited<ReturnType<typeof startTestServer>>;
