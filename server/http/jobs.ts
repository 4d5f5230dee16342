import { setTimeout } from 'node:timers/promises';
import type { Logger } from 'pino';
import { backupJobs } from '../features/backups/jobs.js';
import { bankLinkJobs } from '../features/bank-links/jobs.js';
import { rateJobs } from '../features/rates/jobs.js';
import { scheduleJobs } from '../features/recording/jobs.js';
import type { Job } from '../routing/job.js';
import type { Context } from '../routing/route.js';
import { describeForLog } from './log.js';

const JOBS: readonly Job[] = [...scheduleJobs, ...backupJobs, ...rateJobs, ...bankLinkJobs];

/** Starts the jobs, and returns a function that ends them once their present runs are over. */
export function startJobs(context: Context, log: Logger, jobs: readonly Job[] = JOBS): () => Promise<void> {
  const stopping = new AbortController();
  const { signal } = stopping;
  const loops = jobs.map(async ({ name, everyMs, run }) => {
    while (!signal.aborted) {
      await run(context, signal).catch((error: unknown) =>
        log.error({ job: name, ...describeForLog(error) }, 'A job failed'),
      );
      await setTimeout(everyMs, undefined, { signal }).catch(() => undefined);
    }
  });
  return async () => {
    stopping.abort();
    await Promise.all(loops);
  };
}
