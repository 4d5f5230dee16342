import { createHash, type Hash } from 'node:crypto';
import { type FileHandle, writeFile } from 'node:fs/promises';
import type { Request } from 'express';
import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';

const MAX_UPLOAD_BYTES = 2 * 2 ** 30;

/**
 * Stores a request's body in a file, since a restore reads the body twice and it may not fit in memory.
 * Returns the body's SHA-256 digest.
 */
export async function receiveUpload(request: Request, file: FileHandle): Promise<string> {
  refuseIfTooLarge(Number(request.get('Content-Length') ?? 0));
  const hash = createHash('sha256');
  await writeFile(file, bounded(request, hash));
  return hash.digest('hex');
}

async function* bounded(request: Request, hash: Hash): AsyncGenerator<Buffer> {
  let bytes = 0;
  try {
    // The request stays open after a failure, so that the refusal can still be sent.
    for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      refuseIfTooLarge((bytes += chunk.length));
      hash.update(chunk);
      yield chunk;
    }
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal('malformed_request', msg('server.uploadBrokeOff'));
  }
}

function refuseIfTooLarge(bytes: number): void {
  if (bytes <= MAX_UPLOAD_BYTES) return;
  throw new Refusal('too_large', msg('backup.uploadTooLarge'));
}
