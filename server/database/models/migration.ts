import { type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import { column, primary } from '../table.js';
import type { Columns } from './model-class.js';

/** A migration that has been applied. */
export class MigrationModel extends Model<
  InferAttributes<MigrationModel>,
  InferCreationAttributes<MigrationModel>
> {
  declare name: string;

  static override readonly tableName = 'migrations';
  static readonly columns: Columns<MigrationModel> = {
    name: primary(column.string(100)),
  };
}
