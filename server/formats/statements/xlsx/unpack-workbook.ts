import { Unzip, UnzipInflate, zipSync } from 'fflate';
import { refuseFormat } from '../detect-format.js';
import { checkTableSize, checkUnpackedSize } from '../size-limits.js';

/** Deflate packs 1000 to 1 at best, so one chunk cannot unpack to much more than 16 MB. */
const CHUNK_BYTES = 16 * 1024;
const MAX_PARTS = 2000;
const CELL_REFERENCE = /\sr\s{0,9}=\s{0,9}["']([A-Z]*)(\d+)["']/gi;

export interface Workbook {
  /** Only the XML parts, packed again without compression, so that the reader cannot meet a zip bomb. */
  readonly archive: Buffer;
  readonly countsFrom1904: boolean;
}

/** Unpacks a workbook while counting its bytes, since the sizes that an archive declares may be false. */
export function unpackWorkbook(bytes: Uint8Array): Workbook {
  const parts = unzipXmlParts(bytes);
  const workbook = parts.get('xl/workbook.xml');
  if (!workbook) throw refuseFormat('zip');

  let cellCount = 0;
  for (const [name, part] of parts) {
    if (!name.endsWith('.xml')) continue;
    const { rows, columns } = extentOf(part.toString('latin1'));
    cellCount += rows * columns;
    checkTableSize(rows, cellCount);
  }
  return {
    archive: Buffer.from(zipSync(Object.fromEntries(parts), { level: 0 }).buffer),
    countsFrom1904: /date1904=["'](?:1|true)/.test(workbook.toString('latin1')),
  };
}

function unzipXmlParts(bytes: Uint8Array): Map<string, Buffer> {
  const parts = new Map<string, Buffer>();
  let unpackedBytes = 0;
  let fault: unknown;
  const unzip = new Unzip((file) => {
    if (!/\.(?:xml|rels)$/.test(file.name) || parts.size >= MAX_PARTS) return;
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, isLast) => {
      if (error) {
        fault ??= error;
        return;
      }
      unpackedBytes += chunk.length;
      chunks.push(chunk);
      if (isLast) parts.set(file.name.replaceAll('\\', '/'), Buffer.concat(chunks));
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    unzip.push(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length);
    checkUnpackedSize(unpackedBytes);
    if (fault instanceof Error) throw fault;
  }
  return parts;
}

/**
 * The size of a sheet's grid. The reader allocates the whole grid, so one far-off cell could
 * use up all memory.
 */
function extentOf(xml: string): { rows: number; columns: number } {
  let [rows, columns] = [0, 0];
  for (const [, letters = '', row] of xml.matchAll(CELL_REFERENCE)) {
    rows = Math.max(rows, Number(row));
    const column = Array.from(letters.slice(0, 8)).reduce(
      (sum, letter) => sum * 26 + parseInt(letter, 36) - 9,
      0,
    );
    columns = Math.max(columns, column);
  }
  return { rows, columns };
}
