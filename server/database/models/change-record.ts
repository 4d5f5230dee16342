import { type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import { byDefault, column, nullable, primary } from '../table.js';
import { ChangeModel } from './change.js';
import type { BoundModels, Columns, Row } from './model-class.js';

/** How a record stood before a change. What it became is the `before` of its next change, or else the record as it stands. */
export class ChangeRecordModel extends Model<
  InferAttributes<ChangeRecordModel>,
  InferCreationAttributes<ChangeRecordModel>
> {
  declare changeId: number;
  declare position: number;
  declare type: string;
  declare recordId: number;
  /** Null if the change created the record. */
  declare before: object | null;
  /** How many migrations the book had had when `before` was written. Format 1 has five. */
  declare schemaVersion: number;

  static override readonly tableName = 'change_records';
  static readonly columns: Columns<ChangeRecordModel> = {
    changeId: primary(column.reference('changes')),
    position: primary(column.integer),
    type: column.string(40),
    recordId: column.integer,
    before: nullable(column.json),
    schemaVersion: byDefault(column.integer, 5),
  };

  static associate(models: BoundModels): void {
    this.belongsTo(models.get(ChangeModel), { as: 'change', foreignKey: 'changeId' });
  }
}

export type ChangeRecordRow = Row<ChangeRecordModel>;

/** The `type` of an entry, which the history keeps whole, with its transactions and bank movements. */
export const ENTRY_RECORD = 'entry';
