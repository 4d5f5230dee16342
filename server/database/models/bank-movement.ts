import { type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import type { IsoDate } from '../../contract/dates.js';
import type { MovementState } from '../../contract/entries.js';
import type { Money } from '../../contract/money.js';
import { byDefault, column, nullable, primary } from '../table.js';
import { EntryModel } from './entry.js';
import type { BoundModels, Columns, Row } from './model-class.js';
import { RealAccountModel } from './real-account.js';

/** What one bank sees of an entry. */
export class BankMovementModel extends Model<
  InferAttributes<BankMovementModel>,
  InferCreationAttributes<BankMovementModel>
> {
  declare entryId: number;
  declare realAccountId: number;
  /** The entry's date. The bank's is `bookedOn`. */
  declare date: IsoDate;
  declare amount: Money;
  declare state: MovementState;
  /** Whether it is one side of a transfer between real accounts. */
  declare isTransfer: boolean;
  declare bookedOn: IsoDate | null;
  declare importKey: string | null;
  declare bankId: string | null;
  declare bankText: string | null;
  declare matched: boolean;
  declare outOfOpening: boolean;

  static override readonly tableName = 'bank_movements';
  static readonly columns: Columns<BankMovementModel> = {
    entryId: primary(column.reference('entries')),
    realAccountId: primary(column.reference('real_accounts')),
    date: column.date,
    amount: column.money,
    state: column.string(20),
    isTransfer: column.boolean,
    bookedOn: nullable(column.date),
    importKey: nullable(column.string(100)),
    bankId: nullable(column.string(255)),
    bankText: nullable(column.text),
    matched: byDefault(column.boolean, false),
    outOfOpening: byDefault(column.boolean, false),
  };

  static associate(models: BoundModels): void {
    this.belongsTo(models.get(EntryModel), { as: 'entry', foreignKey: 'entryId' });
    this.belongsTo(models.get(RealAccountModel), { as: 'realAccount', foreignKey: 'realAccountId' });
  }
}

export type MovementRow = Row<BankMovementModel>;
