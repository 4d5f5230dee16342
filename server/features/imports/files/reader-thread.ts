// The far end of `readInThread`.
import { parentPort, workerData } from 'node:worker_threads';
import { MAX_JSON_BYTES } from '../../../contract/limits.js';
import { Refusal } from '../../../contract/refusal.js';
import type { ReadJob, ReadReply } from './read-in-thread.js';
import { readRemembering } from './read-remembering.js';

async function reply({ bytes, context }: ReadJob): Promise<ReadReply> {
  try {
    const file = await readRemembering(bytes, context);
    // The rows have to come back in one request to be imported.
    if (Buffer.byteLength(JSON.stringify(file)) <= MAX_JSON_BYTES) return { file };
    const detail =
      'This file has more rows than one preview can hold. Export a shorter period, or use "cash import".';
    return { code: 'too_large', detail };
  } catch (error) {
    if (error instanceof Refusal) return { code: error.code, detail: error.message };
    throw error;
  }
}

parentPort?.postMessage(await reply(workerData as ReadJob));
