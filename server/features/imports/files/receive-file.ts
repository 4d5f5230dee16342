import type { IncomingMessage } from 'node:http';
import { msg } from '../../../contract/message.js';
import { Refusal } from '../../../contract/refusal.js';
import { checkFileSize } from '../../../formats/statements/size-limits.js';

/** The body of a request, refused as soon as it is known to be over the limit. */
export async function receiveFile(request: IncomingMessage): Promise<Uint8Array> {
  checkFileSize(Number(request.headers['content-length'] ?? 0));
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    // Leaving the loop must not destroy the connection, since the refusal still has to be sent.
    for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      size += chunk.length;
      checkFileSize(size);
      chunks.push(chunk);
    }
  } catch (error) {
    request.resume();
    throw error instanceof Refusal ? error : new Refusal('malformed_request', msg('server.uploadBrokeOff'));
  }
  return Buffer.concat(chunks);
}
