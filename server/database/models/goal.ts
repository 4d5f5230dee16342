import { type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import type { IsoDate } from '../../contract/dates.js';
import type { GoalKind } from '../../contract/goals.js';
import type { Money } from '../../contract/money.js';
import { column, nullable } from '../table.js';
import { AccountModel } from './account.js';
import type { BoundModels, Columns, Row } from './model-class.js';

export class GoalModel extends Model<InferAttributes<GoalModel>, InferCreationAttributes<GoalModel>> {
  /** The same as `accountId`, so that not even an undo can give a pot a second goal. */
  declare id: number;
  declare accountId: number;
  declare kind: GoalKind;
  declare amount: Money;
  declare date: IsoDate | null;

  static override readonly tableName = 'goals';
  static readonly recordType = 'goal';
  static readonly columns: Columns<GoalModel> = {
    id: column.id,
    accountId: column.reference('accounts'),
    kind: column.string(20),
    amount: column.money,
    date: nullable(column.date),
  };

  static associate(models: BoundModels): void {
    this.belongsTo(models.get(AccountModel), { as: 'account', foreignKey: 'accountId' });
  }
}

export type GoalRow = Row<GoalModel>;
