import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { checkFileSize, STATEMENT_LIMIT } from '../formats/file-limit.js';

const FILE_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** Refuses a file that is missing or too large. */
export async function sizeOfFile(path: string, limit = STATEMENT_LIMIT): Promise<number> {
  const { size } = await stat(path).catch((error: unknown) => refuseFile(path, error));
  checkFileSize(size, limit);
  return size;
}

export async function loadFile(path: string, limit = STATEMENT_LIMIT): Promise<Uint8Array> {
  // A pipe has no size, so its read is bounded, at one byte over the limit.
  const loading =
    (await sizeOfFile(path, limit)) > 0
      ? readFile(path)
      : buffer(createReadStream(path, { end: limit.maxBytes }));
  return loading.catch((error: unknown) => refuseFile(path, error));
}

function refuseFile(path: string, error: unknown): never {
  const { code = '', message } = error as NodeJS.ErrnoException;
  throw new Error(`Cannot read ${path}: ${FILE_FAULTS[code] ?? message}.`, { cause: error });
}
