import { type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import { byDefault, column, nullable, primary } from '../table.js';
import { ChangeModel } from './change.js';
import type { BoundModels, Columns, Row } from './model-class.js';

/**
 * A record's state before a change. Its state after the change is the `before` of the record's next change,
 * or the current record if there is no next change.
 */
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
  /** The number of migrations that had been applied when `before` was written. In format 1 that is five. */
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
