import type { IndexesOptions, Logging, QueryInterface } from 'sequelize';
import type { DbTransaction } from '../db-transaction.js';
import { sql } from '../sql.js';
import { attributesOf, type Column } from '../table.js';

/** The steps of a migration. Each can be run twice, because MySQL cannot roll back half a migration. */
export class Schema {
  private readonly queryInterface: QueryInterface;

  constructor(
    /** The database transaction. The released migrations know it by this name. */
    readonly session: DbTransaction,
  ) {
    this.queryInterface = session.orm.sequelize.getQueryInterface();
  }

  hasTable(table: string): Promise<boolean> {
    return this.queryInterface.tableExists(table, { transaction: this.session.transaction });
  }

  async hasColumn(table: string, name: string): Promise<boolean> {
    const { transaction } = this.session;
    return name in (await this.queryInterface.describeTable(table, { transaction } as Logging));
  }

  async createTable(table: string, columns: Readonly<Record<string, Column>>): Promise<void> {
    if (await this.hasTable(table)) return;
    // A binary collation makes MySQL compare text as SQLite does.
    await this.queryInterface.createTable(table, attributesOf(columns), {
      engine: 'InnoDB',
      charset: 'utf8mb4',
      collate: 'utf8mb4_bin',
      transaction: this.session.transaction,
    });
    const keys = Object.values(columns).filter(({ primaryKey }) => primaryKey);
    if (keys.length > 1 && this.session.dialect.name === 'sqlite') await this.storeInKeyOrder(table);
  }

  /** The column must be nullable or have a default, which is what the existing rows get. */
  async addColumn(table: string, name: string, definition: Column): Promise<void> {
    if (await this.hasColumn(table, name)) return;
    await this.queryInterface.addColumn(
      table,
      name,
      { ...definition },
      { transaction: this.session.transaction },
    );
  }

  /** SQLite indexes only the rows that meet `where`. MySQL has no such thing, and indexes all. */
  async addIndex(
    table: string,
    purpose: string,
    fields: readonly string[],
    { unique, where }: Pick<IndexesOptions, 'unique' | 'where'> = {},
  ): Promise<void> {
    const { transaction } = this.session;
    const name = `${table}_${purpose}`;
    const existing = (await this.queryInterface.showIndex(table, { transaction })) as { name: string }[];
    if (existing.some((index) => index.name === name)) return;
    await this.queryInterface.addIndex(table, [...fields], { name, unique, where, transaction });
  }

  /** As InnoDB does anyway. It spares each row a second copy of its key, but Sequelize has no option for it. */
  private async storeInKeyOrder(table: string): Promise<void> {
    const { orm, transaction } = this.session;
    const [created] = await this.session.select<{ sql: string }>(
      sql`SELECT sql FROM sqlite_master WHERE name = ${table}`,
    );
    await this.queryInterface.dropTable(table, { transaction });
    await orm.sequelize.query(`${created?.sql ?? ''} WITHOUT ROWID`, { transaction });
  }
}
