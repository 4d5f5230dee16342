import { Parser } from 'htmlparser2';
import { refuseFormat } from '../detect-format.js';
import { checkTableSize, countOf } from '../size-limits.js';
import { type GridRow, PackedRow } from '../table/grid.js';
import type { Grid } from '../table/read-tables.js';
import { DateParser } from '../values/dates.js';

const MAX_SPAN = 100;
const HIDDEN = new Set(['script', 'style', 'title']);

/** Many banks save a web page under the name of an Excel file. Its tables are read as one grid. */
export function htmlGrid(html: string): Grid {
  const rows = htmlRows(html);
  if (!rows.some(({ cells }) => cells.length > 1)) throw refuseFormat('html');
  return { rows, source: {}, dates: new DateParser() };
}

function htmlRows(html: string): GridRow[] {
  const rows: GridRow[] = [];
  const place = { line: 1, index: 0 };
  let cells: string[] = [];
  let text = '';
  let span = 1;
  let isHidden = false;
  let cellCount = 0;

  const takeText = (): string => {
    const taken = text.replace(/[\p{Cc}\s]+/gu, ' ').trim();
    text = '';
    return taken;
  };
  // Text outside any cell, such as a heading, is a row of its own.
  const endRow = (): void => {
    const loose = takeText();
    if (loose) cells.push(loose);
    if (cells.some(Boolean)) rows.push(new PackedRow(place.line, cells));
    cellCount += cells.length;
    checkTableSize(rows.length, cellCount);
    cells = [];
    place.line += countOf('\n', html.slice(place.index, parser.startIndex));
    place.index = Math.max(place.index, parser.startIndex);
  };

  const parser = new Parser({
    onopentag(name, { colspan }) {
      if (HIDDEN.has(name)) isHidden = true;
      else if (name === 'tr') endRow();
      else if (name === 'td' || name === 'th') span = Math.min(parseInt(colspan ?? '') || 1, MAX_SPAN);
      else if (name === 'br' || name === 'p' || name === 'div') text += ' ';
    },
    ontext(piece) {
      if (!isHidden) text += piece;
    },
    onclosetag(name) {
      if (HIDDEN.has(name)) isHidden = false;
      else if (name === 'tr' || /^h\d$/.test(name)) endRow();
      else if (name === 'td' || name === 'th')
        cells.push(takeText(), ...Array<string>(Math.max(0, span - 1)).fill(''));
    },
  });
  parser.end(html);
  endRow();
  return rows;
}
