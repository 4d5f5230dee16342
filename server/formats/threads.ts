import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import pLimit from 'p-limit';
import { drain } from '../contract/lists.js';
import type { Message } from '../contract/messages/formats.js';
import { Refusal } from '../contract/refusal.js';
import type { RefusalCode } from '../contract/refusal-codes.js';

const MAX_THREADS = 2;
const MAX_HEAP_MB = 1536;
const YOUNG_HEAP_MB = 12;
const TIME_LIMIT_MS = 120_000;
const ITEMS_IN_CHUNK = 5000;

interface ThreadTask<Job, Result> {
  readonly script: URL;
  readonly job: Job;
  /** These travel as chunks of JSON, which are unpacked only once the thread's memory is free again. */
  readonly longListsOf: (result: Result) => unknown[][];
  /** What to say if the work takes too much time or memory. */
  readonly tooMuch: Message;
}

type Reply<Result> =
  | { readonly result: Result; readonly chunks: Uint8Array[][] }
  | { readonly code: RefusalCode; readonly reason: Message };

const queue = pLimit(MAX_THREADS);

/** Works on a file in a thread of its own, where it holds up no other request and cannot use up the server's memory. */
export function runInThread<Job extends { bytes: Uint8Array }, Result>({
  script,
  job,
  longListsOf,
  tooMuch,
}: ThreadTask<Job, Result>): Promise<Result> {
  return queue(async () => {
    const worker = new Worker(script, {
      workerData: job,
      transferList: [job.bytes.buffer as ArrayBuffer],
      resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MB, maxYoungGenerationSizeMb: YOUNG_HEAP_MB },
    });
    try {
      const [reply] = (await once(worker, 'message', { signal: AbortSignal.timeout(TIME_LIMIT_MS) })) as [
        Reply<Result>,
      ];
      if ('code' in reply) throw new Refusal(reply.code, reply.reason);
      await worker.terminate();
      for (const [index, list] of longListsOf(reply.result).entries())
        await unpack(reply.chunks[index] ?? [], list);
      return reply.result;
    } catch (error) {
      const { code } = error as { code?: string };
      throw code === 'ABORT_ERR' || code === 'ERR_WORKER_OUT_OF_MEMORY'
        ? new Refusal('too_large', tooMuch)
        : error;
    } finally {
      void worker.terminate();
    }
  });
}

/** The other end of `runInThread`, for its script to call. */
export async function answerFromThread<Result>(
  work: (job: never) => Promise<Result>,
  longListsOf: (result: Result) => unknown[][],
): Promise<void> {
  try {
    const result = await work(workerData as never);
    const chunks = longListsOf(result).map(pack);
    parentPort?.postMessage(
      { result, chunks },
      chunks.flat().map(({ buffer }) => buffer as ArrayBuffer),
    );
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    parentPort?.postMessage({ code: error.code, reason: error.reason });
  }
}

/** Empties the list as it goes, so that its items are never in memory twice. */
function pack(list: unknown[]): Uint8Array[] {
  const chunks: Uint8Array[] = [];
  while (list.length > 0) chunks.push(new TextEncoder().encode(JSON.stringify(list.splice(-ITEMS_IN_CHUNK))));
  return chunks.reverse();
}

async function unpack(chunks: Uint8Array[], list: unknown[]): Promise<void> {
  for (const chunk of drain(chunks)) {
    list.push(...(JSON.parse(new TextDecoder().decode(chunk)) as unknown[]));
    await setImmediate();
  }
}
