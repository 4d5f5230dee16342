import {
  type FindOptions,
  type Model,
  type ModelStatic,
  QueryTypes,
  type Sequelize,
  type Transaction,
  type WhereOptions,
} from 'sequelize';
import { type Dialect, MYSQL, SQLITE } from './dialect.js';
import { identifier, joinSql, type Sql, sql } from './sql.js';
import { attributesOf, type Identified, type Table } from './table.js';

// Small enough for MySQL's packet limit, and for other requests to get their turn in between.
const ROWS_PER_INSERT = 1000;
const CHARACTERS_PER_INSERT = 1_000_000;

/** One database transaction. Every query goes through one, so none can miss its transaction by accident. */
export class DbTransaction {
  readonly dialect: Dialect;

  constructor(
    readonly sequelize: Sequelize,
    /** Null only for `Database.readWithoutSnapshot`. */
    readonly transaction: Transaction | null,
  ) {
    this.dialect = sequelize.getDialect() === 'sqlite' ? SQLITE : MYSQL;
  }

  async select<Row extends object>(query: Sql): Promise<Row[]> {
    await this.beforeQuery();
    const [text, values] = this.dialect.prepare(query);
    // Without `tableNames`, Sequelize asks SQLite for column types that a raw query never uses.
    const options = {
      ...values,
      type: QueryTypes.SELECT as const,
      transaction: this.transaction,
      tableNames: [],
    };
    return this.sequelize.query<Row>(text, options);
  }

  /** Selects whole rows of a table. `rest` is what follows `SELECT * FROM table`. */
  async selectFrom<Row extends object>(table: Table<Row>, rest: Sql = sql``): Promise<Row[]> {
    const rows = await this.select<Record<string, unknown>>(
      sql`SELECT * FROM ${identifier(table.name)} ${rest}`,
    );
    return rows.map((row) => table.decode(row));
  }

  async find<Row extends object>(
    table: Table<Row>,
    options: Pick<FindOptions<Row>, 'where' | 'order' | 'limit' | 'offset'> = {},
  ): Promise<Row[]> {
    await this.beforeQuery();
    const rows = await this.model(table).findAll({ ...options, raw: true, transaction: this.transaction });
    return rows.map((row) => table.decode(row as unknown as Record<string, unknown>));
  }

  async findOne<Row extends object>(table: Table<Row>, where: WhereOptions<Row>): Promise<Row | undefined> {
    const [row] = await this.find(table, { where, limit: 1 });
    return row;
  }

  async execute(statement: Sql): Promise<void> {
    await this.beforeQuery();
    const [text, values] = this.dialect.prepare(statement);
    await this.sequelize.query(text, { ...values, transaction: this.transaction });
  }

  /** With `addTo`, a row whose key exists already adds to those columns of the stored row. */
  async insert<Row extends object>(
    table: Table<Row>,
    rows: readonly Row[],
    { addTo }: { addTo?: readonly (keyof Row & string)[] } = {},
  ): Promise<void> {
    const into = sql`INSERT INTO ${identifier(table.name)} (${joinSql(table.columnNames.map(identifier))})`;
    const onConflict = addTo ? this.dialect.addOnConflict(addTo) : sql``;
    for (const chunk of encodeInChunks(table, rows)) {
      await this.execute(sql`${into} ${this.dialect.rows(chunk)} ${onConflict}`);
    }
  }

  /** Inserts a row into a table whose ids the database counts. */
  async insertNumbered<Row extends Identified>(table: Table<Row>, row: Omit<Row, 'id'>): Promise<Row> {
    const names = table.columnNames.filter((name) => name !== 'id');
    const values = names.map((name) => table.encode(name, row[name as keyof typeof row]));
    await this.execute(
      sql`INSERT INTO ${identifier(table.name)} (${joinSql(names.map(identifier))}) VALUES (${joinSql(values)})`,
    );
    const [inserted] = await this.select<Identified>(sql`SELECT ${this.dialect.lastInsertedId} AS id`);
    return { ...row, ...inserted } as Row;
  }

  /** Not `Model.update`, which writes its condition into the text and then takes a "$5" in it for a placeholder. */
  async update<Row extends object>(
    table: Table<Row>,
    values: Partial<Row>,
    where: Partial<Row>,
  ): Promise<void> {
    const pairs = (row: Partial<Row>): Sql[] =>
      Object.entries(row).map(([name, value]) => sql`${identifier(name)} = ${table.encode(name, value)}`);
    await this.execute(
      sql`UPDATE ${identifier(table.name)} SET ${joinSql(pairs(values))} WHERE ${joinSql(pairs(where), ' AND ')}`,
    );
  }

  async delete<Row extends object>(table: Table<Row>, where: WhereOptions<Row>): Promise<void> {
    await this.beforeQuery();
    await this.model(table).destroy({ where, transaction: this.transaction });
  }

  /** Lets a write store what it has buffered, so that its queries see its own changes. */
  protected beforeQuery(): Promise<void> {
    return Promise.resolve();
  }

  private model<Row extends object>({ name, columns }: Table<Row>): ModelStatic<Model<Row>> {
    if (this.sequelize.isDefined(name)) return this.sequelize.model(name);
    return this.sequelize.define(name, attributesOf(columns), { tableName: name, timestamps: false });
  }
}

function* encodeInChunks<Row extends object>(
  table: Table<Row>,
  rows: readonly Row[],
): Generator<(string | number | null)[][]> {
  let chunk: (string | number | null)[][] = [];
  let characters = 0;
  for (const row of rows) {
    const values = table.valuesOf(row);
    chunk.push(values);
    for (const value of values) if (typeof value === 'string') characters += value.length;
    if (chunk.length < ROWS_PER_INSERT && characters < CHARACTERS_PER_INSERT) continue;
    yield chunk;
    [chunk, characters] = [[], 0];
  }
  if (chunk.length > 0) yield chunk;
}
