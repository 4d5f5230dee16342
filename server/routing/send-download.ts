import { pipeline } from 'node:stream/promises';
import type { Response } from 'express';

const MAX_STALL_MS = 60_000;

/** Streams a file to the client. A client that leaves or stops reading is dropped without an error. */
export async function sendDownload(
  response: Response,
  { name, mediaType }: { name: string; mediaType: string },
  content: AsyncIterable<string | Buffer>,
): Promise<void> {
  response.attachment(name).type(mediaType);
  response.setTimeout(MAX_STALL_MS, () => response.destroy());
  try {
    await pipeline(content, response);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== 'ERR_STREAM_PREMATURE_CLOSE' && code !== 'ERR_STREAM_UNABLE_TO_PIPE') throw error;
  }
}
