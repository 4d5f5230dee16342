/** A row of a CSV file or a sheet. Its cells are trimmed, and at least one holds something. */
export interface GridRow {
  readonly line: number;
  readonly cells: readonly string[];
}

const PLACEHOLDER = /^(?:[-–—]{0,3}|n\/?a|null|none)$/i;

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
