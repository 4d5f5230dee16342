import type { QueryInterface } from 'sequelize';
import type { Session } from '../session.js';
import { attributesOf, type Column } from '../table.js';

/** The steps of a migration. Each can be run twice, because MySQL cannot roll back half a migration. */
export class Schema {
  private readonly queryInterface: QueryInterface;

  constructor(readonly session: Session) {
    this.queryInterface = session.sequelize.getQueryInterface();
  }

  hasTable(table: string): Promise<boolean> {
    return this.queryInterface.tableExists(table, { transaction: this.session.transaction });
  }

  createTable(table: string, columns: Readonly<Record<string, Column>>): Promise<void> {
    // A binary collation makes MySQL compare text as SQLite does.
    return this.queryInterface.createTable(table, attributesOf(columns), {
      engine: 'InnoDB',
      charset: 'utf8mb4',
      collate: 'utf8mb4_bin',
      transaction: this.session.transaction,
    });
  }

  async addIndex(
    table: string,
    purpose: string,
    fields: readonly string[],
    { unique = false } = {},
  ): Promise<void> {
    const { transaction } = this.session;
    const name = `${table}_${purpose}`;
    const existing = (await this.queryInterface.showIndex(table, { transaction })) as { name: string }[];
    if (existing.some((index) => index.name === name)) return;
    await this.queryInterface.addIndex(table, [...fields], { name, unique, transaction });
  }
}
