import {
  type Attributes,
  type CreationAttributes,
  type FindOptions,
  type Model,
  type ModelStatic,
  QueryTypes,
  type Sequelize,
  type Transaction,
  type WhereOptions,
} from 'sequelize';
import { type Dialect, MYSQL, SQLITE } from './dialect.js';
import type { BoundModels, Identified, ModelClass, Row } from './models/model-class.js';
import { decodeRows, encodeInChunks } from './raw-rows.js';
import { identifier, joinSql, type Sql, sql } from './sql.js';

/** A Sequelize instance with its models. */
export interface Orm {
  readonly sequelize: Sequelize;
  readonly models: BoundModels;
}

/** `include` names an association, whose row then comes with each result. */
type Query<M extends Model, Name> = Pick<
  FindOptions<Attributes<M>>,
  'where' | 'order' | 'limit' | 'offset'
> & {
  readonly include?: Name;
};

/**
 * One database transaction. All queries go through this class, so none runs outside its transaction
 * by accident. The first methods wrap Sequelize's model methods and return plain rows. The rest are
 * for hand-written SQL.
 */
export class DbTransaction {
  readonly dialect: Dialect;

  constructor(
    readonly orm: Orm,
    /** Null only for `Database.readWithoutSnapshot`. */
    readonly transaction: Transaction | null,
  ) {
    this.dialect = orm.sequelize.getDialect() === 'sqlite' ? SQLITE : MYSQL;
  }

  async findAll<M extends Model, Name extends keyof M & string = never>(
    model: ModelClass<M>,
    query: Query<M, Name> = {},
  ): Promise<(Row<M> & Pick<M, NoInfer<Name>>)[]> {
    // Building model instances takes longer than the query, and only `include` needs them.
    const raw = query.include === undefined;
    const found = await (
      await this.bind(model)
    ).findAll({ ...query, raw, hooks: false, transaction: this.transaction } as FindOptions);
    const rows = raw
      ? decodeRows(model, found)
      : found.map((instance): unknown => instance.get({ plain: true }));
    return rows as (Row<M> & Pick<M, Name>)[];
  }

  async findOne<M extends Model, Name extends keyof M & string = never>(
    model: ModelClass<M>,
    query: Query<M, Name> = {},
  ): Promise<(Row<M> & Pick<M, NoInfer<Name>>) | undefined> {
    const [row] = await this.findAll(model, { ...query, limit: 1 });
    return row;
  }

  findByPk<M extends Model & Identified>(model: ModelClass<M>, id: number): Promise<Row<M> | undefined> {
    return this.findOne<M>(model, { where: { id } as WhereOptions });
  }

  async count<M extends Model>(
    model: ModelClass<M>,
    { where }: Pick<Query<M, never>, 'where'> = {},
  ): Promise<number> {
    return (await this.bind(model)).count({ where, transaction: this.transaction });
  }

  async create<M extends Model>(model: ModelClass<M>, values: CreationAttributes<M>): Promise<Row<M>> {
    const created = await (await this.bind(model)).create(values, { transaction: this.transaction });
    return created.get({ plain: true }) as Row<M>;
  }

  /**
   * By id only: Sequelize inlines the WHERE values, and would mistake a "$5" in a text for a placeholder.
   */
  async update<M extends Model & { readonly id: number | string }>(
    model: ModelClass<M>,
    id: M['id'],
    values: Partial<Row<M>>,
  ): Promise<void> {
    const where = { id } as WhereOptions;
    await (await this.bind(model)).update(values as object, { where, transaction: this.transaction });
  }

  async destroy<M extends Model>(
    model: ModelClass<M>,
    { where }: { where: WhereOptions<Attributes<M>> },
  ): Promise<void> {
    await (await this.bind(model)).destroy({ where, transaction: this.transaction });
  }

  async select<Result extends object>(query: Sql): Promise<Result[]> {
    await this.beforeQuery();
    const [text, values] = this.dialect.prepare(query);
    const { sequelize } = this.orm;
    return sequelize.query<Result>(text, {
      ...values,
      type: QueryTypes.SELECT,
      transaction: this.transaction,
    });
  }

  /**
   * Whole rows, several times quicker than `findAll`. `rest` is what follows `SELECT * FROM table`.
   * It also reads a table that lacks some of the model's columns, as the backup before an upgrade must.
   */
  async selectRows<M extends Model>(model: ModelClass<M>, rest: Sql = sql``): Promise<Row<M>[]> {
    return decodeRows(model, await this.select(sql`SELECT * FROM ${identifier(model.tableName)} ${rest}`));
  }

  async execute(statement: Sql): Promise<void> {
    await this.beforeQuery();
    const [text, values] = this.dialect.prepare(statement);
    await this.orm.sequelize.query(text, { ...values, transaction: this.transaction });
  }

  /**
   * Inserts any number of rows, in chunks. With `addTo`, a row whose key already exists is not inserted: its
   * values in those columns are added to the stored row.
   */
  async bulkInsert<M extends Model>(
    model: ModelClass<M>,
    rows: readonly Row<M>[],
    { addTo }: { addTo?: readonly (keyof Row<M> & string)[] } = {},
  ): Promise<void> {
    if (rows.length === 0) return;
    const into = sql`INSERT INTO ${identifier(model.tableName)} (${joinSql(Object.keys(model.columns).map(identifier))})`;
    const onConflict = addTo ? this.dialect.addOnConflict(addTo) : sql``;
    for (const chunk of encodeInChunks(model, rows)) {
      await this.execute(sql`${into} ${this.dialect.rows(chunk)} ${onConflict}`);
    }
  }

  /** Lets a write store what it has buffered, so that its queries see its own changes. */
  protected beforeQuery(): Promise<void> {
    return Promise.resolve();
  }

  private async bind<M extends Model>(model: ModelClass<M>): Promise<ModelStatic<M>> {
    await this.beforeQuery();
    return this.orm.models.get(model);
  }
}
