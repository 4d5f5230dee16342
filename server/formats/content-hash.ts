import { createHash } from 'node:crypto';

/** A file's SHA-256, in hexadecimal. */
export function hashOfContent(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('hex');
}
