import { msg } from '../../../contract/message.js';
import { Refusal } from '../../../contract/refusal.js';
import { csvGrid } from '../csv/csv-grid.js';
import { quote, type ReadingContext } from '../reading.js';
import { filledCells } from '../table/grid.js';
import { locateTable } from '../table/locate-table.js';
import type { Grid } from '../table/read-tables.js';
import { DateParser } from '../values/dates.js';
import type { Sheet, Workbook } from './sheet.js';

export function workbookGrid({ sheets, epoch }: Workbook, reading: ReadingContext): Grid {
  const dates = new DateParser(epoch);
  const { name, rows } = chooseSheet(sheets, dates, reading);
  if (!rows.every((row) => filledCells(row).length === 1)) return { rows, source: { sheet: name }, dates };

  // A spreadsheet that did not recognise the separator has put each line of a CSV file into one cell.
  const lines = rows.map((row, at) => '\n'.repeat(row.line - (rows[at - 1]?.line ?? 1)) + row.cells.join(''));
  return csvGrid(lines.join(''), reading);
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
