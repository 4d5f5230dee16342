import readWorkbook from 'read-excel-file/node';
import { msg } from '../../../contract/message.js';
import { Refusal } from '../../../contract/refusal.js';
import { quote, type ReadingContext } from '../reading.js';
import type { GridRow } from '../table/grid.js';
import { locateTable } from '../table/locate-table.js';
import { readTable, type TableContent } from '../table/read-table.js';
import { DateParser, EXCEL_EPOCH } from '../values/dates.js';
import { unpackWorkbook } from './unpack-workbook.js';

const MAC_EPOCH = '1904-01-01';
const SIGNIFICANT_DIGITS = 15;

interface Sheet {
  readonly name: string;
  readonly rows: GridRow[];
}

export async function readXlsx(bytes: Uint8Array, reading: ReadingContext): Promise<TableContent> {
  const { sheets, epoch } = await loadSheets(bytes);
  const dates = new DateParser(epoch);
  const sheet = chooseSheet(sheets, dates, reading);
  return readTable(sheet.rows, { sheet: sheet.name }, dates, reading);
}

async function loadSheets(bytes: Uint8Array): Promise<{ sheets: Sheet[]; epoch: string }> {
  try {
    const { archive, countsFrom1904 } = unpackWorkbook(bytes);
    const sheets = (await readWorkbook(archive)).map(({ sheet, data }) => ({
      name: sheet,
      rows: data
        .map((row, at) => ({ line: at + 1, cells: row.map(cellText) }))
        .filter(({ cells }) => cells.some(Boolean)),
    }));
    return { sheets, epoch: countsFrom1904 ? MAC_EPOCH : EXCEL_EPOCH };
  } catch (error) {
    if (error instanceof Refusal) throw error;
    // The libraries throw plain errors of many kinds at a damaged file.
    throw new Refusal('unreadable_file', msg('file.xlsxDamaged'));
  }
}

function cellText(value: unknown): string {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? '?' : value.toISOString().slice(0, 10);
  if (typeof value === 'string') return value.trim();
  if (typeof value !== 'number') return '';
  // Writes 1.234 as 1.2340, so that the point is not taken for a thousands mark.
  return String(Number(value.toPrecision(SIGNIFICANT_DIGITS))).replace(/\.\d{3}$/, '$&0');
}

function chooseSheet(sheets: readonly Sheet[], dates: DateParser, reading: ReadingContext): Sheet {
  const wanted = reading.mapping.sheet;
  const chosen = sheets.find(({ name }) => name === wanted);
  if (chosen) return chosen;

  const tables = sheets
    .map((sheet) => ({ ...sheet, size: locateTable(sheet.rows, dates).sample.length }))
    .filter(({ size }) => size > 0)
    .sort((a, b) => b.size - a.size);
  const best = tables[0] ?? sheets.find(({ rows }) => rows.length > 0);
  if (!best) throw new Refusal('unreadable_file', msg('file.workbookEmpty'));
  if (wanted !== undefined)
    reading.warn(msg('file.noSuchSheet', { wanted: quote(wanted), taken: quote(best.name) }));
  if (tables.length > 1) {
    const choices = tables.map(({ name }) => ({
      label: msg('file.sheet', { name: quote(name) }),
      mapping: { sheet: name },
    }));
    reading.ask({ topic: 'sheet', why: msg('file.whichSheet'), choices });
  }
  return best;
}
