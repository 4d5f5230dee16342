import { type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import type { IsoDate } from '../../contract/dates.js';
import type { DoubtReason } from '../../contract/duplicates.js';
import { column, nullable } from '../table.js';
import type { BoundModels, Columns, Row } from './model-class.js';
import { RealAccountModel } from './real-account.js';

/** A pair that may be one payment: two entries, or an entry and an open occurrence. */
export class DoubtModel extends Model<InferAttributes<DoubtModel>, InferCreationAttributes<DoubtModel>> {
  declare id: number;
  declare realAccountId: number;
  /**
   * No foreign keys: the doubt stays, hidden, while either entry is deleted, so an undo brings it back too.
   */
  declare entryId: number;
  declare otherId: number | null;
  declare scheduleId: number | null;
  declare scheduledOn: IsoDate | null;
  declare reason: DoubtReason;
  /** `keptBoth` is remembered, so that the same pair is not asked about twice. */
  declare state: 'open' | 'keptBoth';

  static override readonly tableName = 'doubts';
  static readonly recordType = 'doubt';
  static readonly columns: Columns<DoubtModel> = {
    id: column.id,
    realAccountId: column.reference('real_accounts'),
    entryId: column.integer,
    otherId: nullable(column.integer),
    scheduleId: nullable(column.integer),
    scheduledOn: nullable(column.date),
    reason: column.string(20),
    state: column.string(20),
  };

  static associate(models: BoundModels): void {
    this.belongsTo(models.get(RealAccountModel), { as: 'realAccount', foreignKey: 'realAccountId' });
  }
}

export type DoubtRow = Row<DoubtModel>;
