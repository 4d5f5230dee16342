import { zipSync } from 'fflate';
import readExcelFile from 'read-excel-file/node';
import { checkTableSize } from '../size-limits.js';
import { EXCEL_EPOCH } from '../values/dates.js';
import { MAC_EPOCH, sheetOf, type Workbook } from './sheet.js';

const CELL_REFERENCE = /\sr\s{0,9}=\s{0,9}["']([A-Z]*)(\d+)["']/gi;

export async function loadXlsx(files: ReadonlyMap<string, Buffer>): Promise<Workbook> {
  const parts = [...files].filter(([name]) => /\.(?:xml|rels)$/.test(name));
  let cellCount = 0;
  for (const [, part] of parts) {
    const { rows, columns } = extentOf(part.toString('latin1'));
    cellCount += rows * columns;
    checkTableSize(rows, cellCount);
  }
  // Packed again without compression, so that the library cannot meet a zip bomb.
  const archive = Buffer.from(zipSync(Object.fromEntries(parts), { level: 0 }).buffer);
  const countsFrom1904 = /date1904=["'](?:1|true)/.test(
    files.get('xl/workbook.xml')?.toString('latin1') ?? '',
  );
  return {
    sheets: (await readExcelFile(archive)).map(({ sheet, data }) => sheetOf(sheet, data)),
    epoch: countsFrom1904 ? MAC_EPOCH : EXCEL_EPOCH,
  };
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
