import { parseAmount } from '../values/amounts.js';
import type { DateParser } from '../values/dates.js';
import { readBalanceLine } from './balance-lines.js';
import { AMOUNT, CREDIT, DATE, DEBIT } from './columns/heading-words.js';
import { commonest, filledCells, type GridRow, highest } from './grid.js';

/** The layout is worked out from this many rows. What can differ from row to row is read from all rows. */
const SAMPLE_SIZE = 500;
const MAX_HEADER_CANDIDATES = 100;
const MAX_COLUMNS = 500;
const MAX_HEADING_LENGTH = 200;

export interface FileTable {
  /** One for each column; empty where there is none. */
  readonly headings: readonly string[];
  /** How many cells the header has, or 0 if there is no header. */
  readonly headerWidth: number;
  readonly titleRows: readonly GridRow[];
  /** All below the header, the footer included. */
  readonly body: readonly GridRow[];
  /** The first rows of the body that have a date and an amount. */
  readonly sample: readonly GridRow[];
}

/** Finds where the title rows end and the table begins. */
export function locateTable(rows: readonly GridRow[], dates: DateParser): FileTable {
  const top = rows.slice(0, SAMPLE_SIZE);
  const { header, start } = findKnownHeader(top, dates) ?? findByShape(top, dates);
  const body = rows.slice(start);
  const dated = body.slice(0, SAMPLE_SIZE).filter(movementTest(header, dates));
  const movements = dated.filter((row) => !readBalanceLine(row, dates));
  const sample = movements.length > 0 ? movements : dated;
  const headerWidth = header?.cells.length ?? 0;
  const widths = (sample.length > 0 ? sample : body.slice(0, SAMPLE_SIZE)).map(({ cells }) => cells.length);
  const headings = Array.from(
    { length: Math.min(Math.max(headerWidth, ...widths), MAX_COLUMNS) },
    (_, column) => (header?.cells[column] ?? '').replace(/\s+/g, ' ').slice(0, MAX_HEADING_LENGTH),
  );
  return { headings, headerWidth, titleRows: rows.slice(0, header ? start - 1 : start), body, sample };
}

export function isHeader(row: GridRow, dates: DateParser): boolean {
  const cells = filledCells(row);
  if (cells.length < 2 || cells.length > MAX_COLUMNS || hasValue(row, dates)) return false;
  const dateAt = cells.findIndex((cell) => DATE.occursIn(cell));
  const namesMoney = (cell: string): boolean => [AMOUNT, DEBIT, CREDIT].some((words) => words.occursIn(cell));
  return dateAt >= 0 && cells.some((cell, at) => at !== dateAt && namesMoney(cell));
}

/** Makes a test for whether a row has a date and, in another cell, an amount. */
export function movementTest(header: GridRow | undefined, dates: DateParser): (row: GridRow) => boolean {
  const expectsDate = header?.cells.map((heading) => DATE.occursIn(heading)) ?? [];
  return ({ cells }) => {
    const dateAt = cells.findIndex((cell, at) =>
      expectsDate[at] ? dates.parseExpected(cell) : dates.parse(cell),
    );
    return dateAt >= 0 && cells.some((cell, at) => at !== dateAt && parseAmount(cell));
  };
}

function hasValue({ cells }: GridRow, dates: DateParser): boolean {
  return cells.some((cell) => parseAmount(cell) ?? dates.parse(cell));
}

interface Start {
  readonly header?: GridRow;
  readonly start: number;
}

/** A summary above the table may have a header too, so the header with the most rows below it wins. */
function findKnownHeader(rows: readonly GridRow[], dates: DateParser): Start | undefined {
  const found = [...rows.entries()].filter(([, row]) => isHeader(row, dates)).slice(0, MAX_HEADER_CANDIDATES);
  const distinct = found.filter(([, row], at) => row.cells.join() !== found[at - 1]?.[1].cells.join());
  const candidates = distinct.map(([index, header], at) => ({
    header,
    start: index + 1,
    size: rows.slice(index + 1, distinct[at + 1]?.[0]).filter(movementTest(header, dates)).length,
  }));
  const best = highest(candidates, ({ size, header }) => size * MAX_COLUMNS + filledCells(header).length);
  // A header with no rows below it may be the footer of a table whose real header is not recognised.
  const isFooter = best?.size === 0 && rows.filter(movementTest(undefined, dates)).length > 1;
  return isFooter ? undefined : best;
}

function findByShape(rows: readonly GridRow[], dates: DateParser): Start {
  const movements = rows.filter(movementTest(undefined, dates));
  const dateColumns = movements.map(({ cells }) => cells.findIndex((cell) => dates.parse(cell)));
  const dateColumn = commonest(dateColumns.toReversed()) ?? 0;
  const first = movements.find(({ cells }) => dates.parse(cells[dateColumn]));
  let start = first
    ? rows.indexOf(first)
    : Math.max(
        0,
        rows.findIndex((row) => hasValue(row, dates)),
      );

  const width = filledCells(rows[start] ?? { line: 0, cells: [] }).length;
  const isAsWide = (row: GridRow | undefined): row is GridRow =>
    row !== undefined && filledCells(row).length >= Math.max(2, width - 1);
  // Rows that lack a date or an amount stay in the table, so that they are reported and not silently lost.
  for (let row = rows[start - 1]; isAsWide(row) && hasValue(row, dates); row = rows[start - 1]) start -= 1;
  const header = rows[start - 1];
  return isAsWide(header) ? { header, start } : { start };
}
