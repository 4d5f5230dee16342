import { type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import type { IsoDate } from '../../contract/dates.js';
import type { Money } from '../../contract/money.js';
import { column, nullable } from '../table.js';
import type { BoundModels, Columns, Row } from './model-class.js';
import { RealAccountModel } from './real-account.js';

/** A statement row that no longer has an entry. It is kept so that a later import recognises the row. */
export class DroppedRowModel extends Model<
  InferAttributes<DroppedRowModel>,
  InferCreationAttributes<DroppedRowModel>
> {
  declare id: number;
  declare realAccountId: number;
  /**
   * The user `deleted` the row, a later version `replaced` it, or the bank has `moved` it to another day
   * or `withdrawn` it.
   */
  declare reason: 'deleted' | 'replaced' | 'moved' | 'withdrawn';
  /** For a moved row, the entry that has its new date. */
  declare entryId: number | null;
  declare date: IsoDate;
  declare amount: Money;
  declare format: string;
  declare bankId: string | null;
  declare bankText: string;

  static override readonly tableName = 'dropped_rows';
  static readonly recordType = 'droppedRow';
  static readonly columns: Columns<DroppedRowModel> = {
    id: column.id,
    realAccountId: column.reference('real_accounts'),
    reason: column.string(20),
    entryId: nullable(column.integer),
    date: column.date,
    amount: column.money,
    format: column.string(20),
    bankId: nullable(column.string(255)),
    bankText: column.text,
  };

  static associate(models: BoundModels): void {
    this.belongsTo(models.get(RealAccountModel), { as: 'realAccount', foreignKey: 'realAccountId' });
  }
}

export type DroppedRow = Row<DroppedRowModel>;
