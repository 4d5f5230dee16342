import { constants, createGunzip, gunzipSync } from 'node:zlib';
import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import { damaged } from './faults.js';

export const MAX_UNPACKED_BYTES = 500 * 2 ** 20;
const PIECE_BYTES = 64 * 1024;
const START_BYTES = 2000;

/** The content of a file that may be gzipped. */
export async function gunzipped(bytes: Uint8Array): Promise<Uint8Array> {
  if (!isGzip(bytes)) return bytes;
  const pieces: Uint8Array[] = [];
  for await (const piece of gunzippedPieces(bytes)) pieces.push(piece);
  return Buffer.concat(pieces);
}

/** The same in pieces, for a reader that need not hold it all. */
export async function* gunzippedPieces(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  if (!isGzip(bytes)) {
    for (let at = 0; at < bytes.length; at += PIECE_BYTES) yield bytes.subarray(at, at + PIECE_BYTES);
    return;
  }
  let size = 0;
  try {
    for await (const piece of createGunzip({ chunkSize: PIECE_BYTES }).end(bytes) as AsyncIterable<Buffer>) {
      size += piece.length;
      if (size > MAX_UNPACKED_BYTES) break;
      yield piece;
    }
  } catch (error) {
    throw damaged((error as Error).message);
  }
  if (size > MAX_UNPACKED_BYTES)
    throw new Refusal('too_large', msg('file.unpacksTooLarge', { megabytes: MAX_UNPACKED_BYTES / 2 ** 20 }));
}

/** How the content begins, read as UTF-8. */
export function gunzippedStart(bytes: Uint8Array): string {
  const start = bytes.subarray(0, START_BYTES);
  try {
    return new TextDecoder().decode(
      isGzip(start) ? gunzipSync(start, { finishFlush: constants.Z_SYNC_FLUSH }) : start,
    );
  } catch (error) {
    throw damaged((error as Error).message);
  }
}

function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}
