import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DatabaseSync, type DatabaseSyncInstance } from '@photostructure/sqlite';
import type { output, ZodObject, ZodRawShape } from 'zod';
import { Refusal } from '../../contract/refusal.js';
import { checked, damaged } from './faults.js';

/** Another app's database, read as data: only plain tables are read, so none of its own SQL ever runs. */
export class SqliteFile {
  private readonly tables: ReadonlySet<unknown>;

  private constructor(private readonly database: DatabaseSyncInstance) {
    database.exec('PRAGMA trusted_schema = OFF; PRAGMA query_only = ON; PRAGMA cell_size_check = ON');
    // A view or a virtual table has no page of its own.
    this.tables = new Set(
      this.firstColumn("SELECT name FROM sqlite_schema WHERE type = 'table' AND rootpage > 0"),
    );
  }

  static read<Result>(bytes: Uint8Array, work: (file: SqliteFile) => Result): Result {
    // The driver opens only files.
    const folder = mkdtempSync(join(tmpdir(), 'cash-book-'));
    let database: DatabaseSyncInstance | undefined;
    try {
      writeFileSync(join(folder, 'book.sqlite'), bytes);
      database = new DatabaseSync(join(folder, 'book.sqlite'), { readOnly: true });
      return work(new SqliteFile(database));
    } catch (error) {
      const isFromSqlite = /malformed|not a database|corrupt|unsupported file format|disk I\/O/.test(
        String(error),
      );
      throw isFromSqlite && !(error instanceof Refusal) ? damaged((error as Error).message) : error;
    } finally {
      database?.close();
      rmSync(folder, { recursive: true, force: true });
    }
  }

  has(...tables: string[]): boolean {
    return tables.every((table) => this.tables.has(table));
  }

  /** A table's rows, in the order of their storing. A table or a column that an older version lacks reads as empty. */
  *rows<Shape extends ZodRawShape>(
    table: string,
    schema: ZodObject<Shape>,
  ): Generator<output<ZodObject<Shape>>> {
    if (!this.has(table)) return;
    // `table_info` leaves out the columns that are computed by SQL.
    const stored = this.firstColumn(`SELECT name FROM pragma_table_info('${table}')`);
    const names = Object.keys(schema.shape).filter((name) => stored.includes(name));
    const columns = names.map(columnOf).join(', ') || 'NULL';
    const statement = this.database.prepare(`SELECT ${columns} FROM "${table}" NOT INDEXED`, {
      returnArrays: true,
    });
    for (const values of statement.iterate() as Iterable<unknown[]>) {
      const row: Record<string, unknown> = {};
      names.forEach((name, at) => (row[name] = values[at] ?? undefined));
      yield checked(schema, row, table);
    }
  }

  private firstColumn(query: string): unknown[] {
    return (this.database.prepare(query, { returnArrays: true }).all() as unknown[][]).map(
      ([value]) => value,
    );
  }
}

/** The driver throws at an integer that a number cannot hold, so that is read as text. */
function columnOf(name: string): string {
  const [column, max] = [`"${name}"`, Number.MAX_SAFE_INTEGER];
  return `iif(typeof(${column}) = 'integer' AND ${column} NOT BETWEEN -${max} AND ${max}, CAST(${column} AS TEXT), ${column})`;
}

export function isSqlite(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 16)) === 'SQLite format 3\0';
}
