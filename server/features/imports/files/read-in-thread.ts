import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import pLimit from 'p-limit';
import { msg } from '../../../contract/message.js';
import type { Message } from '../../../contract/messages/formats.js';
import { Refusal } from '../../../contract/refusal.js';
import type { RefusalCode } from '../../../contract/refusal-codes.js';
import type { FileContext, ReadFile } from './read-remembering.js';

export interface ReadJob {
  readonly bytes: Uint8Array;
  readonly context: FileContext;
}

export type ReadReply =
  { readonly file: ReadFile } | { readonly code: RefusalCode; readonly reason: Message };

const MAX_THREADS = 2;
const MAX_HEAP_MB = 1536;
const TIME_LIMIT_MS = 120_000;

const queue = pLimit(MAX_THREADS);

/** Reads a file in a thread of its own, where it holds up no other request and cannot use up the server's memory. */
export function readInThread(job: ReadJob): Promise<ReadFile> {
  return queue(async () => {
    const worker = new Worker(new URL('./reader-thread.js', import.meta.url), {
      workerData: job,
      resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MB },
    });
    try {
      const [reply] = (await once(worker, 'message', { signal: AbortSignal.timeout(TIME_LIMIT_MS) })) as [
        ReadReply,
      ];
      if ('file' in reply) return reply.file;
      throw new Refusal(reply.code, reply.reason);
    } catch (error) {
      const { code } = error as { code?: string };
      if (code !== 'ABORT_ERR' && code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      throw new Refusal('too_large', msg('file.tooMuchAtOnce'));
    } finally {
      void worker.terminate();
    }
  });
}
