// The process behind `other-sheets`. The library works in a thread, so that the main one is free to watch it.
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import type { SheetFile } from './library-sheets.js';

const MAX_MEMORY_BYTES = 350 * 1024 * 1024;
const RESOURCE_LIMITS = { maxOldGenerationSizeMb: 240, maxYoungGenerationSizeMb: 12 };
const TIME_LIMIT_MS = 30_000;
const WATCH_INTERVAL_MS = 10;

/** An ordinary exit would wait for the thread. */
function giveUp(): void {
  process.kill(process.pid, 'SIGKILL');
}

if (isMainThread) {
  process.once('disconnect', giveUp);
  setTimeout(giveUp, TIME_LIMIT_MS);
  process.once('message', (file) => {
    const watch = setInterval(() => {
      if (process.memoryUsage.rss() > MAX_MEMORY_BYTES) giveUp();
    }, WATCH_INTERVAL_MS);
    new Worker(new URL(import.meta.url), { workerData: file, resourceLimits: RESOURCE_LIMITS })
      .once('error', giveUp)
      .once('message', (reply: string) => {
        clearInterval(watch);
        process.send?.(reply);
      });
  });
} else {
  const { readSheets } = await import('./library-sheets.js');
  // One string crosses two boundaries with far less memory than a million small ones.
  parentPort?.postMessage(JSON.stringify(readSheets(workerData as SheetFile)));
}
