import { msg } from '../../../contract/message.js';
import type { ReadingContext } from '../reading.js';
import { allHighest, commonest, type GridRow, highest, PackedRow } from '../table/grid.js';
import { isHeader, locateTable, movementTest } from '../table/locate-table.js';
import { parseAmount } from '../values/amounts.js';
import { currencyOf } from '../values/currencies.js';
import type { DateParser } from '../values/dates.js';

type Shape = 'empty' | 'date' | 'decimal' | 'integer' | 'currency' | 'text';

/** What a column holds in the rows that have the right width. */
interface ColumnShape {
  readonly shapes: ReadonlySet<Shape>;
  readonly longest: number;
}

/**
 * A separator that is not in quotes breaks a cell in two, and shifts the rest of its row. Joins such cells again
 * where the other rows show how, and reports the row where they do not.
 */
export function mendWideRows(
  rows: GridRow[],
  separator: string,
  dates: DateParser,
  reading: ReadingContext,
): GridRow[] {
  const { sample, headerWidth, titleRows } = locateTable(rows, dates);
  const widths = sample.map(({ cells }) => cells.length).sort((a, b) => a - b);
  const width = widths.includes(headerWidth)
    ? headerWidth
    : Math.max(headerWidth, commonest(widths) ?? Infinity);
  const model = sample.filter(({ cells }) => cells.length <= width);
  if (model.length === 0 || rows.every(({ cells }) => cells.length <= width)) return rows;
  const columns = Array.from({ length: width }, (_, at): ColumnShape => {
    const cells = model.map((row) => row.cells[at] ?? '');
    return {
      shapes: new Set(cells.map((cell) => shapeOf(cell, dates))),
      longest: Math.max(...cells.map(({ length }) => length)),
    };
  });

  const isMovement = movementTest(undefined, dates);
  let isOtherTable = false;
  return rows.flatMap((row, at) => {
    if (at < titleRows.length || row.cells.length <= width) return row;
    isOtherTable ||= isHeader(row, dates);
    if (isOtherTable || !isMovement(row)) return row;
    const cells = joinCells(row.cells, columns, separator, dates);
    if (!cells) reading.reject(row.line, msg('file.tooManyCells'));
    return cells ? new PackedRow(row.line, cells) : [];
  });
}

/** Null if two ways fit equally well, and give different figures. */
function joinCells(
  cells: readonly string[],
  columns: readonly ColumnShape[],
  separator: string,
  dates: DateParser,
): readonly string[] | null {
  const extra = cells.length - columns.length;
  const joins = columns.flatMap(({ shapes, longest }, at) => {
    const pieces = cells.slice(at, at + extra + 1);
    const isText = shapes.has('text');
    const cell = isText
      ? pieces
          .filter(Boolean)
          .join(`${separator} `)
          .replace(/^"(.*)"$/s, '$1')
      : pieces.join(separator);
    return isText || parseAmount(cell) ? [{ cells: cells.toSpliced(at, extra + 1, cell), longest }] : [];
  });
  const overflow = cells.slice(columns.length).filter(Boolean).length;
  const ways = [...joins, { cells, longest: overflow === 0 ? Infinity : 0 }];

  const misfitsOf = (way: readonly string[]): number =>
    columns.filter(({ shapes }, at) => !fits(shapeOf(way[at] ?? '', dates), shapes)).length +
    (way === cells ? overflow / 2 : 0);
  const best = allHighest(ways, (way) => -misfitsOf(way.cells));
  const figuresOf = (way: readonly string[]): string =>
    columns
      .map(({ shapes }, at) => (shapes.has('decimal') || shapes.has('integer') ? way[at] : ''))
      .join('\n');
  if (new Set(best.map((way) => figuresOf(way.cells))).size > 1) return null;
  // Among several columns of text, the one with the longest texts is likeliest to hold a separator.
  return highest(best, ({ longest }) => longest)?.cells ?? null;
}

function fits(shape: Shape, known: ReadonlySet<Shape>): boolean {
  return (
    known.has(shape) ||
    (shape === 'decimal' && known.has('integer')) ||
    (shape === 'text' && known.size === 1 && known.has('empty'))
  );
}

function shapeOf(cell: string, dates: DateParser): Shape {
  if (cell === '') return 'empty';
  if (dates.parse(cell)) return 'date';
  const amount = parseAmount(cell);
  if (amount) return amount.mark ? 'decimal' : 'integer';
  return currencyOf(cell) ? 'currency' : 'text';
}
