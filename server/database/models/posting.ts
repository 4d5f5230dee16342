import { type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import type { Money } from '../../contract/money.js';
import { column, primary } from '../table.js';
import { AccountModel } from './account.js';
import type { BoundModels, Columns, Row } from './model-class.js';
import { RealAccountModel } from './real-account.js';
import { TransactionModel } from './transaction.js';

export class PostingModel extends Model<
  InferAttributes<PostingModel>,
  InferCreationAttributes<PostingModel>
> {
  declare transactionId: number;
  declare accountId: number;
  declare realAccountId: number;
  declare amount: Money;

  static override readonly tableName = 'postings';
  static readonly columns: Columns<PostingModel> = {
    transactionId: primary(column.reference('transactions')),
    accountId: primary(column.reference('accounts')),
    realAccountId: primary(column.reference('real_accounts')),
    amount: column.money,
  };

  static associate(models: BoundModels): void {
    this.belongsTo(models.get(TransactionModel), { as: 'transaction', foreignKey: 'transactionId' });
    this.belongsTo(models.get(AccountModel), { as: 'account', foreignKey: 'accountId' });
    this.belongsTo(models.get(RealAccountModel), { as: 'realAccount', foreignKey: 'realAccountId' });
  }
}

export type PostingRow = Row<PostingModel>;
