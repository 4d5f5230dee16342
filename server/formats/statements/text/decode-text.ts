import { isUtf8 } from 'node:buffer';
import { msg } from '../../../contract/message.js';
import { refuseFormat } from '../detect-format.js';
import type { ReadingContext } from '../reading.js';
import { countOf } from '../size-limits.js';

const SAMPLE_LENGTH = 2048;
const LONG_SAMPLE_LENGTH = 1024 * 1024;

/** The text of a file, with `\n` for every line end, and no control characters except `\n` and tab. */
export async function decodeText(bytes: Uint8Array, reading: ReadingContext): Promise<string> {
  const text = await decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), reading);
  return text.replace(/\r\r?\n?/g, '\n').replace(/[^\P{Cc}\t\n]|\ufeff/gu, '');
}

async function decode(bytes: Buffer, reading: ReadingContext): Promise<string> {
  const wideEncoding = detectWideEncoding(bytes);
  if (wideEncoding) return (await import('iconv-lite')).default.decode(bytes, wideEncoding);
  if (isBinary(bytes)) throw refuseFormat('binary');
  // Valid UTF-8 is trusted over any header: legacy text is almost never valid UTF-8, and
  // headers are often wrong.
  if (isUtf8(bytes)) return bytes.toString('utf8');
  if (!reading.mapping.encoding && isDamagedUtf8(bytes)) {
    reading.warn(msg('file.invalidUtf8'));
    return bytes.toString('utf8');
  }
  const { decodeLegacyText } = await import('./legacy-text.js');
  const hasUtf8Mark = bytes.toString('hex', 0, 3) === 'efbbbf';
  return decodeLegacyText(bytes.subarray(hasUtf8Mark ? 3 : 0), reading);
}

/** Banks cut fields to a length in bytes, which can leave half a character in otherwise sound text. */
function isDamagedUtf8(bytes: Buffer): boolean {
  const beyondAscii = bytes.toString('utf8', 0, LONG_SAMPLE_LENGTH).replace(/\p{ASCII}+/gu, '');
  return countOf('\ufffd', beyondAscii) < beyondAscii.length / 4;
}

function detectWideEncoding(bytes: Buffer): 'utf-32' | 'utf-16le' | 'utf-16be' | null {
  const start = bytes.toString('hex', 0, 4);
  if (start === 'fffe0000' || start === '0000feff') return 'utf-32';
  if (start.startsWith('fffe')) return 'utf-16le';
  if (start.startsWith('feff')) return 'utf-16be';

  // Without a byte-order mark, digits and separators give UTF-16 away: every other byte is zero.
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  const zerosAt = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const surplus = zerosAt(1) - zerosAt(0);
  if (Math.abs(surplus) <= sample.length / 5) return null;
  return surplus > 0 ? 'utf-16le' : 'utf-16be';
}

function isBinary(bytes: Buffer): boolean {
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  const controls = sample.filter((byte) => byte > 0 && byte < 0x20 && (byte < 0x09 || byte > 0x0d));
  return controls.length > 4 + sample.length / 20;
}
