import { type InferAttributes, type InferCreationAttributes, Model, type NonAttribute } from 'sequelize';
import type { Money } from '../../contract/money.js';
import { column, nullable } from '../table.js';
import type { BoundModels, Columns, Row } from './model-class.js';
import { RealAccountModel, type RealAccountRow } from './real-account.js';

/** A virtual account: a pot, or with a `realAccountId` a connected account. */
export class AccountModel extends Model<
  InferAttributes<AccountModel>,
  InferCreationAttributes<AccountModel>
> {
  declare id: number;
  declare name: string;
  declare nameKey: string;
  declare realAccountId: number | null;
  declare archived: boolean;
  declare potGroup: string | null;
  declare position: number;
  /** Null for the book's, so that such an account follows when that is corrected. */
  declare currency: string | null;
  declare balance: Money;
  declare realAccount: NonAttribute<RealAccountRow | null>;

  static override readonly tableName = 'accounts';
  static readonly recordType = 'account';
  static readonly columns: Columns<AccountModel> = {
    id: column.id,
    name: column.string(100),
    nameKey: column.string(400),
    realAccountId: nullable(column.reference('real_accounts')),
    archived: column.boolean,
    potGroup: nullable(column.string(100)),
    position: column.integer,
    currency: nullable(column.string(3)),
    balance: column.money,
  };

  static associate(models: BoundModels): void {
    this.belongsTo(models.get(RealAccountModel), { as: 'realAccount', foreignKey: 'realAccountId' });
  }
}

export type AccountRow = Row<AccountModel>;
