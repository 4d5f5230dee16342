import { type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import type { Money } from '../../contract/money.js';
import { column, primary } from '../table.js';
import { AccountModel } from './account.js';
import type { BoundModels, Columns } from './model-class.js';
import { RealAccountModel } from './real-account.js';

/** How much of an account's money lies in one real account. */
export class HoldingModel extends Model<
  InferAttributes<HoldingModel>,
  InferCreationAttributes<HoldingModel>
> {
  declare accountId: number;
  declare realAccountId: number;
  declare amount: Money;

  static override readonly tableName = 'holdings';
  static readonly columns: Columns<HoldingModel> = {
    accountId: primary(column.reference('accounts')),
    realAccountId: primary(column.reference('real_accounts')),
    amount: column.money,
  };

  static associate(models: BoundModels): void {
    this.belongsTo(models.get(AccountModel), { as: 'account', foreignKey: 'accountId' });
    this.belongsTo(models.get(RealAccountModel), { as: 'realAccount', foreignKey: 'realAccountId' });
  }
}
