import { CsvError, parse } from 'csv-parse/sync';
import { countOf } from '../size-limits.js';
import { commonest, type GridRow, PackedRow } from '../table/grid.js';

const WIDTH_SAMPLE_LENGTH = 32 * 1024;
const PIECE_LENGTH = 256 * 1024;
const MAX_LINES_IN_CELL = 100;
const LENIENT = { relax_column_count: true, relax_quotes: true, ltrim: true, record_delimiter: '\n' };
const DATE_CELL = /^\W?(?:\d{1,4}[-/. ]\w{1,9}[-/. ]\d{2,4}|\d{8})\b/;

/** Splits text into rows of cells, each with the line on which it starts. */
export function csvRows(text: string, separator: string): GridRow[] {
  const rows: GridRow[] = [];
  let line = 1;
  for (const piece of piecesOf(text)) {
    const records = parseWhole(piece, separator);
    // A stray quote must spoil its own line only, and not swallow those that follow.
    const isSound = records?.every((cells) => cells.every((cell) => !hidesRows(cell, separator)));
    let at = line;
    for (const record of records && isSound
      ? records
      : piece.split('\n').map((one) => parseLine(one, separator))) {
      const cells = unwrap(record, separator).map(tidyCell);
      if (cells.some(Boolean)) rows.push(new PackedRow(at, cells));
      at += record.reduce((count, cell) => count + countOf('\n', cell), 1);
    }
    line += countOf('\n', piece) + 1;
  }
  return rows;
}

/** The text in runs of lines, since parsing takes many times a text's memory. No cut falls inside quotes. */
function* piecesOf(text: string): Generator<string> {
  const lineEndAfter = (index: number): number => {
    const found = text.indexOf('\n', index);
    return found < 0 ? text.length : found;
  };
  for (let start = 0; start < text.length;) {
    let end = lineEndAfter(start + PIECE_LENGTH);
    let quotes = countOf('"', text.slice(start, end));
    for (let extra = 0; quotes % 2 === 1 && extra < MAX_LINES_IN_CELL && end < text.length; extra += 1) {
      const next = lineEndAfter(end + 1);
      quotes += countOf('"', text.slice(end, next));
      end = next;
    }
    yield text.slice(start, end);
    start = end + 1;
  }
}

function parseWhole(text: string, separator: string): string[][] | null {
  if (!text.includes('"')) return null;
  // The parser builds an error object for each row whose width differs from the first row's, which is slow.
  // So an empty row of the usual width is put first.
  const lines = text.slice(0, WIDTH_SAMPLE_LENGTH).split('\n').slice(-9, -1);
  const width = commonest(lines.map((line) => parseLine(line, separator).length)) ?? 1;
  return tryParse(`${separator.repeat(width - 1)}\n${text}`, separator)?.slice(1) ?? null;
}

function parseLine(line: string, separator: string): string[] {
  return (line.includes('"') ? tryParse(line, separator)?.[0] : null) ?? line.split(separator);
}

/** A spreadsheet that did not recognise the separator saves each whole line as one quoted cell. */
function unwrap(record: string[], separator: string): string[] {
  const [only = ''] = record;
  return record.slice(1).every((cell) => cell === '') && countOf(separator, only) > 1 && !only.includes('\n')
    ? parseLine(only, separator)
    : record;
}

function tryParse(text: string, delimiter: string): string[][] | null {
  try {
    return parse(text, { ...LENIENT, delimiter });
  } catch (error) {
    if (error instanceof CsvError) return null;
    throw error;
  }
}

function hidesRows(cell: string, separator: string): boolean {
  if (!cell.includes('\n')) return false;
  const [own = '', ...following] = cell.split('\n');
  return (
    own.includes(separator) &&
    following.some((line) =>
      line
        .split(separator)
        .slice(0, -1)
        .some((part) => DATE_CELL.test(part)),
    )
  );
}

/** `="0012"` is how a file stops a spreadsheet from reading a number. */
function tidyCell(cell: string): string {
  const text = cell.trim();
  return text.endsWith('"') ? text.replace(/^=?"([^"]*)"$/, '$1').trim() : text;
}
