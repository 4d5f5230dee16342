import type { IncomingMessage } from 'node:http';
import { msg } from '../contract/message.js';
import { Refusal } from '../contract/refusal.js';
import { checkFileSize, STATEMENT_LIMIT } from '../formats/file-limit.js';

/** The body of a request, refused as soon as it is known to be over the limit. */
export async function receiveFile(request: IncomingMessage, limit = STATEMENT_LIMIT): Promise<Uint8Array> {
  const length = Number(request.headers['content-length'] ?? limit.maxBytes);
  checkFileSize(length, limit);
  // A buffer of its own, which can be handed to a thread. What stays unwritten takes no memory.
  const bytes = new Uint8Array(length);
  let size = 0;
  try {
    // Leaving the loop must not destroy the connection, since the refusal still has to be sent.
    for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      checkFileSize(size + chunk.length, limit);
      bytes.set(chunk, size);
      size += chunk.length;
    }
  } catch (error) {
    request.resume();
    throw error instanceof Refusal ? error : new Refusal('malformed_request', msg('server.uploadBrokeOff'));
  }
  return bytes.subarray(0, size);
}
