import { type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import { column } from '../table.js';
import { AccountModel } from './account.js';
import type { BoundModels, Columns } from './model-class.js';

/** The pot that a payee's expenses go to unless the user or a rule names another. */
export class PayeePotModel extends Model<
  InferAttributes<PayeePotModel>,
  InferCreationAttributes<PayeePotModel>
> {
  declare id: number;
  declare payeeKey: string;
  declare accountId: number;

  static override readonly tableName = 'payee_pots';
  static readonly recordType = 'payeePot';
  static readonly columns: Columns<PayeePotModel> = {
    id: column.id,
    payeeKey: column.string(255),
    accountId: column.reference('accounts'),
  };

  static associate(models: BoundModels): void {
    this.belongsTo(models.get(AccountModel), { as: 'account', foreignKey: 'accountId' });
  }
}
