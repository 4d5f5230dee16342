/** A row of a CSV file or a sheet. Its cells are trimmed, and at least one holds something. */
export interface GridRow {
  readonly line: number;
  readonly cells: readonly string[];
}

/** Never in a cell, since control characters are taken out of the text. */
const CELL_BREAK = '\x1f';

/** A row kept as one string, in a third of the memory that its cells would take. */
export class PackedRow implements GridRow {
  private static unpacked: { row?: PackedRow; cells: readonly string[] } = { cells: [] };
  private readonly packed: string;

  constructor(
    readonly line: number,
    cells: readonly string[],
  ) {
    // The copy takes one byte a character where it can, even if the file's text takes two.
    this.packed = Buffer.from(cells.join(CELL_BREAK)).toString();
  }

  get cells(): readonly string[] {
    if (PackedRow.unpacked.row !== this)
      PackedRow.unpacked = { row: this, cells: this.packed.split(CELL_BREAK) };
    return PackedRow.unpacked.cells;
  }
}

const PLACEHOLDER = /^(?:[-–—]{0,3}|\/|n\/?a|null|none)$/i;

/** A cell's text, or nothing if it is absent or only a placeholder such as a dash. */
export function cellAt({ cells }: GridRow, column: number | undefined): string {
  const text = column === undefined ? '' : (cells[column] ?? '');
  return text.length <= 4 && PLACEHOLDER.test(text) ? '' : text;
}

export function filledCells({ cells }: GridRow): string[] {
  return cells.filter((cell) => cell !== '');
}

/** The value that occurs most often, and the earliest of those on a tie. */
export function commonest<Value>(values: Iterable<Value>): Value | undefined {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return highest([...counts], ([, count]) => count)?.[0];
}

/** The item with the highest score, and the earliest of those on a tie. */
export function highest<Item>(items: readonly Item[], scoreOf: (item: Item) => number): Item | undefined {
  return allHighest(items, scoreOf)[0];
}

export function allHighest<Item>(items: readonly Item[], scoreOf: (item: Item) => number): Item[] {
  const scores = items.map((item) => scoreOf(item));
  const top = scores.reduce((a, b) => (b > a ? b : a), -Infinity);
  return items.filter((_, at) => scores[at] === top);
}
