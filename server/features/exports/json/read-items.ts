import type { FileHandle } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { msg } from '../../../contract/message.js';
import { MIGRATIONS } from '../../../database/migrations/index.js';
import { APPLICATION, Checksum, FORMAT, type Item, UnreadableExport } from './format.js';
import { JsonSplitter } from './json-splitter.js';

const CHUNK_BYTES = 256 * 1024;
const GZIP_MARK = Buffer.from([0x1f, 0x8b]);
const NEWER = msg('restore.newer');

/** The items after an export's heading, gzipped or not. The checksum comes last, so damage may show late. */
export async function* readItems(file: FileHandle): AsyncGenerator<Item[]> {
  const checksum = new Checksum();
  let count = 0;
  let isSealed = false;
  for await (const items of splitFile(file)) {
    yield items.filter((item) => {
      if (isSealed) throw new UnreadableExport(msg('restore.afterChecksum'));
      const position = count++;
      const checkHeading = HEADING[position];
      checkHeading?.(item);
      isSealed = item.key === 'checksum';
      if (!isSealed) checksum.add(item.key, JSON.stringify(item.value));
      else if (item.value !== null && item.value !== checksum.finish())
        throw new UnreadableExport(msg('restore.wrongChecksum'));
      return !checkHeading && !isSealed;
    });
  }
  if (!(isSealed as boolean)) throw new UnreadableExport(msg('restore.noChecksum'));
}

const HEADING: readonly ((item: Item) => void)[] = [
  ({ key, value }) => {
    if (key !== 'application' || value !== APPLICATION) throw new UnreadableExport(msg('restore.reordered'));
  },
  ({ key, value }) => {
    if (key === 'format' && typeof value === 'number' && value > FORMAT) throw new UnreadableExport(NEWER);
    if (key !== 'format' || !Number.isInteger(value) || Number(value) < 1)
      throw new UnreadableExport(msg('restore.noFormat'));
  },
  ({ key, value }) => {
    if (key !== 'schema') throw new UnreadableExport(msg('restore.noSchema'));
    if (!MIGRATIONS.some(({ name }) => name === value)) throw new UnreadableExport(NEWER);
  },
];

async function* splitFile(file: FileHandle): AsyncGenerator<Item[]> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  const splitter = new JsonSplitter();
  try {
    for await (const bytes of await unpack(file))
      yield splitter.push(decoder.decode(bytes, { stream: true }));
    decoder.decode();
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (code === 'Z_BUF_ERROR') throw new UnreadableExport(msg('restore.cutShort'));
    if (code.startsWith('Z_')) throw new UnreadableExport(msg('restore.damagedGzip'));
    if (code === 'ERR_ENCODING_INVALID_ENCODED_DATA') throw new UnreadableExport(msg('restore.notText'));
    throw error;
  }
  splitter.end();
}

async function unpack(file: FileHandle): Promise<AsyncIterable<Buffer>> {
  const { buffer: mark } = await file.read(Buffer.alloc(GZIP_MARK.length), 0, GZIP_MARK.length, 0);
  if (!mark.equals(GZIP_MARK)) return readBytes(file);
  // The callback can ignore errors, since `pipeline` also raises them on the stream that it returns.
  return pipeline(readBytes(file), createGunzip({ chunkSize: CHUNK_BYTES }), () => undefined);
}

/** Reads from the start of the file, even if the handle has been read before. */
async function* readBytes(file: FileHandle): AsyncGenerator<Buffer> {
  for (let position = 0; ;) {
    const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(CHUNK_BYTES), 0, CHUNK_BYTES, position);
    if (bytesRead === 0) return;
    yield buffer.subarray(0, bytesRead);
    position += bytesRead;
  }
}
