// The worker thread behind `readInThread`.
import { parentPort, workerData } from 'node:worker_threads';
import { MAX_JSON_BYTES } from '../../../contract/limits.js';
import { msg } from '../../../contract/message.js';
import { Refusal } from '../../../contract/refusal.js';
import type { ReadJob, ReadReply } from './read-in-thread.js';
import { readRemembering } from './read-remembering.js';

async function reply({ bytes, context }: ReadJob): Promise<ReadReply> {
  try {
    const file = await readRemembering(bytes, context);
    // To import the rows, the client has to send them all back in one JSON request.
    if (Buffer.byteLength(JSON.stringify(file)) <= MAX_JSON_BYTES) return { file };
    const reason = msg('file.tooManyToPreview');
    return { code: 'too_large', reason };
  } catch (error) {
    if (error instanceof Refusal) return { code: error.code, reason: error.reason };
    throw error;
  }
}

parentPort?.postMessage(await reply(workerData as ReadJob));
