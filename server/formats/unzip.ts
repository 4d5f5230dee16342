import { Unzip, UnzipInflate } from 'fflate';
import { msg } from '../contract/message.js';
import { Refusal } from '../contract/refusal.js';

/** Deflate packs 1000 to 1 at best, so one chunk cannot unpack to much more than 16 MB. */
const CHUNK_BYTES = 16 * 1024;
const MAX_FILES = 2000;
const MEGABYTE = 1024 * 1024;
/** Folders, and what macOS adds to an archive. */
const CLUTTER = /\/$|^__MACOSX\/|(?:^|\/)\.DS_Store$/;

export function isZip(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 4)) === 'PK\x03\x04';
}

/** An archive's files by name. It counts the bytes as they come, since the sizes that an archive declares may be false. */
export function unzip(bytes: Uint8Array, maxBytes: number): Map<string, Buffer> {
  const files = new Map<string, Buffer>();
  const counted = { started: 0, ended: 0, bytes: 0, isDamaged: false };
  const reader = new Unzip((file) => {
    const name = file.name.replaceAll('\\', '/');
    if (CLUTTER.test(name)) return;
    counted.started += 1;
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, isLast) => {
      counted.isDamaged ||= error !== null;
      if (error) return;
      counted.bytes += chunk.length;
      chunks.push(chunk);
      if (!isLast) return;
      counted.ended += 1;
      files.set(name, Buffer.concat(chunks.splice(0)));
    };
    file.start();
  });
  reader.register(UnzipInflate);

  for (let at = 0; at < bytes.length && !counted.isDamaged; at += CHUNK_BYTES) {
    try {
      reader.push(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length);
    } catch {
      counted.isDamaged = true;
    }
    if (counted.bytes > maxBytes)
      throw new Refusal(
        'too_large',
        msg('file.unpacksTooLarge', { megabytes: Math.round(maxBytes / MEGABYTE) }),
      );
    if (counted.started > MAX_FILES)
      throw new Refusal('too_large', msg('file.tooManyFiles', { max: MAX_FILES }));
  }
  // An archive that is cut between two files lacks only the directory at its end.
  const hasEnd = Buffer.from(bytes.subarray(-0xffff - 22)).includes('PK\x05\x06', 0, 'latin1');
  if (counted.isDamaged || counted.ended < counted.started || !hasEnd)
    throw new Refusal('unreadable_file', msg('file.damaged'));
  return files;
}
