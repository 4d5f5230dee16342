import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import type { StatementFormat } from '../../contract/statements.js';
import { isZip, unzip } from '../unzip.js';
import { detectTextFormat, isCompoundFile, refuseFormat, refuseOtherDocuments } from './detect-format.js';
import type { Content, ReadingContext } from './reading.js';
import { checkLineCount, MAX_UNPACKED_BYTES } from './size-limits.js';
import type { Grid } from './table/read-tables.js';
import { decodeText } from './text/decode-text.js';
import type { Workbook } from './workbook/sheet.js';

type Opened = Content | { readonly format: StatementFormat; readonly grid: Grid };

export async function readContent(
  bytes: Uint8Array,
  reading: ReadingContext,
  isInArchive = false,
): Promise<Content> {
  // In two steps, so that a table's text is out of memory before its rows are read.
  const opened = await open(bytes, reading, isInArchive);
  if (!('grid' in opened)) return opened;
  const { readTables } = await import('./table/read-tables.js');
  return { format: opened.format, ...readTables(opened.grid, reading) };
}

/** Each reader brings its own libraries, so only the one that is needed is loaded. */
async function open(bytes: Uint8Array, reading: ReadingContext, isInArchive: boolean): Promise<Opened> {
  refuseOtherDocuments(bytes);
  if (isCompoundFile(bytes))
    return openSheets(
      'xls',
      async () => (await import('./workbook/other-sheets.js')).loadXls(bytes),
      reading,
    );
  if (isZip(bytes)) {
    const files = unzip(bytes, MAX_UNPACKED_BYTES);
    if (files.has('xl/workbook.xml'))
      return openSheets(
        'xlsx',
        async () => (await import('./workbook/xlsx-sheets.js')).loadXlsx(files),
        reading,
      );
    if (files.has('content.xml'))
      return openSheets(
        'ods',
        async () => (await import('./workbook/other-sheets.js')).loadOds(files),
        reading,
      );
    if (isInArchive) throw refuseFormat('archive');
    const { readArchive } = await import('./read-archive.js');
    return readArchive(files, reading, (file, own) => readContent(file, own, true));
  }

  const text = await decodeText(bytes, reading);
  checkLineCount(text);
  const format = detectTextFormat(text);
  switch (format) {
    case 'ofx':
      return { format, parts: (await import('./ofx/read-ofx.js')).readOfx(text, reading) };
    case 'qif':
      return { format, parts: (await import('./qif/read-qif.js')).readQif(text, reading) };
    case 'camt':
      return { format, parts: (await import('./camt/read-camt.js')).readCamt(text, reading) };
    case 'mt940':
      return { format, parts: (await import('./mt940/read-mt940.js')).readMt940(text, reading) };
    case 'csv':
      return { format, grid: (await import('./csv/csv-grid.js')).csvGrid(text, reading) };
    case 'html':
      return { format, grid: (await import('./html/html-grid.js')).htmlGrid(text) };
    case 'xls':
      return openSheets(
        format,
        async () => (await import('./workbook/other-sheets.js')).loadExcelXml(text),
        reading,
      );
  }
}

async function openSheets(
  format: StatementFormat,
  load: () => Promise<Workbook>,
  reading: ReadingContext,
): Promise<Opened> {
  const workbook = await load().catch((error: unknown) => {
    // The libraries throw plain errors of many kinds at a damaged file.
    throw error instanceof Refusal ? error : new Refusal('unreadable_file', msg('file.damaged'));
  });
  return { format, grid: (await import('./workbook/workbook-grid.js')).workbookGrid(workbook, reading) };
}
