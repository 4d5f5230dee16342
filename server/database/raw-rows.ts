// Raw rows pass through no model instance, so their JSON and booleans are converted here.
import type { Model } from 'sequelize';
import type { ModelClass, Row } from './models/model-class.js';
import { toStorable } from './sql.js';

type Cell = string | number | null;

// Small enough for MySQL's packet limit, and for other requests to get their turn in between.
const ROWS_PER_INSERT = 1000;
const CHARACTERS_PER_INSERT = 1_000_000;

export function decodeRows<M extends Model>({ columns }: ModelClass<M>, stored: object[]): Row<M>[] {
  const rows = stored as Record<string, unknown>[];
  for (const [name, { codec }] of Object.entries(columns)) {
    for (const row of codec ? rows : []) {
      const value = row[name];
      if (value === null || value === undefined) continue;
      row[name] = codec === 'json' ? JSON.parse(value as string) : Boolean(value);
    }
  }
  return rows as Row<M>[];
}

/** The rows' values in the order of the model's columns, as many at a time as one INSERT takes. */
export function* encodeInChunks(
  { columns, tableName }: ModelClass,
  rows: readonly object[],
): Generator<Cell[][]> {
  const definitions = Object.entries(columns);
  let chunk: Cell[][] = [];
  let characters = 0;
  for (const row of rows) {
    const cells = definitions.map(([name, { codec }]) => {
      const value = row[name as keyof object] as Cell | boolean | undefined;
      if (value === undefined) throw new TypeError(`A row of ${tableName} has no ${name}.`);
      return codec === 'json' && value !== null ? JSON.stringify(value) : toStorable(value);
    });
    chunk.push(cells);
    for (const cell of cells) if (typeof cell === 'string') characters += cell.length;
    if (chunk.length < ROWS_PER_INSERT && characters < CHARACTERS_PER_INSERT) continue;
    yield chunk;
    [chunk, characters] = [[], 0];
  }
  if (chunk.length > 0) yield chunk;
}
