// All the SQL that differs between the two databases.
import type { QueryOptions } from 'sequelize';
import { identifier, isIntegers, joinSql, Sql, sql } from './sql.js';

type Values = readonly (string | number | null)[];

export interface Dialect {
  readonly name: 'sqlite' | 'mysql';

  prepare(query: Sql): [string, Pick<QueryOptions, 'bind' | 'replacements'>];
  /** The rows of an INSERT. */
  rows(rows: readonly Values[]): Sql;
  /** Ends an INSERT, so that a row with a known key adds to these columns. */
  addOnConflict(columns: readonly string[]): Sql;
}

export const SQLITE: Dialect = {
  name: 'sqlite',

  prepare(query) {
    const bind: unknown[] = [];
    const text = query.render((value) =>
      // An inlined list would make a new prepared statement each time, which only garbage collection frees.
      isIntegers(value)
        ? `SELECT value FROM json_each($${bind.push(JSON.stringify(value))})`
        : `$${bind.push(value)}`,
    );
    return [text, { bind }];
  },
  // One JSON value keeps the statement the same for any number of rows, so it is compiled once.
  rows(rows) {
    const cells = (rows[0] ?? []).map((_, index) => `value ->> ${index}`).join(', ');
    return new Sql([`SELECT ${cells} FROM jsonb_each(`, ') WHERE true'], [JSON.stringify(rows)]);
  },
  addOnConflict(columns) {
    const sums = columns.map(identifier).map((name) => sql`${name} = ${name} + excluded.${name}`);
    return sql`ON CONFLICT DO UPDATE SET ${joinSql(sums)}`;
  },
};

export const MYSQL: Dialect = {
  name: 'mysql',

  // mysql2 binds every number as a double, which LIMIT rejects, so Sequelize escapes the values instead.
  prepare(query) {
    const replacements: unknown[] = [];
    const text = query.render((value) => {
      if (isIntegers(value)) return value.join(',');
      if (typeof value !== 'string') return String(value);
      replacements.push(value);
      return '?';
    });
    return [text, { replacements }];
  },
  rows(rows) {
    return sql`VALUES ${joinSql(rows.map((values) => sql`(${joinSql(values)})`))}`;
  },
  addOnConflict(columns) {
    const sums = columns.map(identifier).map((name) => sql`${name} = ${name} + VALUES(${name})`);
    return sql`ON DUPLICATE KEY UPDATE ${joinSql(sums)}`;
  },
};
