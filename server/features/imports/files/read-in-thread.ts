import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import pLimit from 'p-limit';
import { msg } from '../../../contract/message.js';
import type { Message } from '../../../contract/messages/formats.js';
import { Refusal } from '../../../contract/refusal.js';
import type { RefusalCode } from '../../../contract/refusal-codes.js';
import type { StatementRow } from '../../../contract/statements.js';
import type { FileContext, ReadFile } from './read-remembering.js';

export interface ReadJob {
  readonly bytes: Uint8Array;
  readonly context: FileContext;
  /** What to do with more rows than one request can hold. */
  readonly ifLarge: 'refuse' | 'sample' | 'keep';
}

/** The rows travel as chunks of JSON, which are unpacked only once the thread's memory is free again. */
export type ReadReply =
  | { readonly file: ReadFile; readonly chunks: Uint8Array[][] }
  | { readonly code: RefusalCode; readonly reason: Message };

const MAX_THREADS = 2;
const MAX_HEAP_MB = 1536;
const YOUNG_HEAP_MB = 12;
const TIME_LIMIT_MS = 120_000;

const queue = pLimit(MAX_THREADS);

/** Reads a file in a thread of its own, where it holds up no other request and cannot use up the server's memory. */
export function readInThread(job: ReadJob): Promise<ReadFile> {
  return queue(async () => {
    const worker = new Worker(new URL('./reader-thread.js', import.meta.url), {
      workerData: job,
      transferList: [job.bytes.buffer as ArrayBuffer],
      resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MB, maxYoungGenerationSizeMb: YOUNG_HEAP_MB },
    });
    try {
      const [reply] = (await once(worker, 'message', { signal: AbortSignal.timeout(TIME_LIMIT_MS) })) as [
        ReadReply,
      ];
      if ('code' in reply) throw new Refusal(reply.code, reply.reason);
      await worker.terminate();
      return await withRows(reply.file, reply.chunks);
    } catch (error) {
      const { code } = error as { code?: string };
      if (code !== 'ABORT_ERR' && code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      throw new Refusal('too_large', msg('file.tooMuchAtOnce'));
    } finally {
      void worker.terminate();
    }
  });
}

async function withRows(file: ReadFile, chunks: Uint8Array[][]): Promise<ReadFile> {
  const decoder = new TextDecoder();
  for (const [index, { rows }] of file.statements.entries()) {
    const own = chunks[index] ?? [];
    while (own.length > 0) {
      rows.push(...(JSON.parse(decoder.decode(own.shift())) as StatementRow[]));
      await setImmediate();
    }
  }
  return file;
}
