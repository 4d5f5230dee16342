// Reads a workbook with the spreadsheet library. Only `sheet-process` may run this, since it has no bounds.
import { type CellObject, read, set_cptable } from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel.full.mjs';
import { zipSync } from 'fflate';
import { Refusal } from '../../../contract/refusal.js';
import { checkTableSize } from '../size-limits.js';
import { EXCEL_EPOCH } from '../values/dates.js';
import { MAC_EPOCH, sheetOf, type Workbook } from './sheet.js';

/** Where a few bytes stand for many rows or cells. */
const REPEAT =
  /(?:rows-repeated|columns-repeated|\b(?:ss:)?(?:Index|MergeAcross|MergeDown|Span))\s*=\s*["'](\d+)/g;
/** A spreadsheet program fills its grid up with empty cells and rows. */
const EMPTY_FILL =
  /<table:table-cell\b[^<>]*\/>(?=\s*<\/table:table-row>)|(?<=<table:table-row\b[^<>]*) table:number-rows-repeated="\d{3,}"(?=[^<>]*>\s*(?:<table:table-cell\b[^<>]*\/>\s*)*<\/table:table-row>)/g;
/** A run of spaces, of which one is enough. */
const SPACE_COUNT = /(?<=<text:s) [^<>]*?(?=\/?>)/g;
const MAX_REPEAT = 65_536;

export type SheetFile =
  | { readonly kind: 'xls'; readonly bytes: Uint8Array }
  | { readonly kind: 'xml'; readonly xml: string }
  | { readonly kind: 'ods'; readonly parts: Readonly<Record<string, Uint8Array>> };

export type SheetsReply = Workbook | 'tooLarge' | 'damaged';

set_cptable(codePages);

export function readSheets(file: SheetFile): SheetsReply {
  try {
    if (file.kind === 'xls') return loadXls(file.bytes);
    return file.kind === 'xml' ? loadExcelXml(file.xml) : loadOds(file.parts);
  } catch (error) {
    return error instanceof Refusal ? 'tooLarge' : 'damaged';
  }
}

function loadXls(bytes: Uint8Array): Workbook {
  return load(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
}

function loadExcelXml(xml: string): Workbook {
  checkRepeats(xml);
  // The text is decoded already, whatever it declares.
  return load(Buffer.from(xml.trimStart().replace(/^<\?xml[^>]*>/, '<?xml version="1.0"?>')));
}

function loadOds(files: Readonly<Record<string, Uint8Array>>): Workbook {
  const content = new TextDecoder()
    .decode(files['content.xml'])
    .replace(EMPTY_FILL, '')
    .replace(SPACE_COUNT, '');
  checkRepeats(content);
  const parts = {
    ...files,
    'content.xml': Buffer.from(content),
  };
  return load(Buffer.from(zipSync(parts, { level: 0 }).buffer));
}

/** The library expands repeats before cash can count the cells. */
function checkRepeats(xml: string): void {
  let [rows, columns] = [1, 1];
  for (const [written, count] of xml.matchAll(REPEAT)) {
    if (written.startsWith('rows')) rows += Number(count);
    else columns = Math.max(columns, Number(count));
  }
  checkTableSize(rows, columns > MAX_REPEAT ? Infinity : rows * columns);
}

function load(file: Buffer): Workbook {
  const book = read(file, {
    type: 'buffer',
    dense: true,
    cellDates: true,
    cellText: false,
    cellFormula: false,
    cellHTML: false,
  });
  const sheets = book.SheetNames.map((name) => {
    const grid: readonly (readonly (CellObject | undefined)[] | undefined)[] =
      book.Sheets[name]?.['!data'] ?? [];
    checkTableSize(
      grid.length,
      grid.reduce((count, row) => count + (row?.length ?? 0), 0),
    );
    const { rows } = sheetOf(
      name,
      grid.map((row) => row?.map((cell) => (cell?.t === 'e' ? '?' : cell?.v))),
    );
    return { name, rows: rows.map(({ line, cells }) => ({ line, cells })) };
  });
  return { sheets, epoch: book.Workbook?.WBProps?.date1904 ? MAC_EPOCH : EXCEL_EPOCH };
}
