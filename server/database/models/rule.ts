import { type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import type { Money } from '../../contract/money.js';
import type { Rule, RuleSplitPart } from '../../contract/rules.js';
import { column, nullable } from '../table.js';
import { AccountModel } from './account.js';
import type { BoundModels, Columns } from './model-class.js';
import { RealAccountModel } from './real-account.js';

export class RuleModel extends Model<InferAttributes<RuleModel>, InferCreationAttributes<RuleModel>> {
  declare id: number;
  declare text: string | null;
  declare direction: Rule['direction'];
  declare minAmount: Money | null;
  declare maxAmount: Money | null;
  declare payee: string | null;
  declare accountId: number | null;
  declare refund: boolean;
  declare tags: string[];
  declare transferRealAccountId: number | null;
  /** No foreign keys: the part of a pot that has been deleted waits for review. */
  declare split: RuleSplitPart[] | null;

  static override readonly tableName = 'rules';
  static readonly recordType = 'rule';
  static readonly columns: Columns<RuleModel> = {
    id: column.id,
    text: nullable(column.string(200)),
    direction: nullable(column.string(3)),
    minAmount: nullable(column.money),
    maxAmount: nullable(column.money),
    payee: nullable(column.string(200)),
    accountId: nullable(column.reference('accounts')),
    refund: column.boolean,
    tags: column.json,
    transferRealAccountId: nullable(column.reference('real_accounts')),
    split: nullable(column.json),
  };

  static associate(models: BoundModels): void {
    this.belongsTo(models.get(AccountModel), { as: 'account', foreignKey: 'accountId' });
    this.belongsTo(models.get(RealAccountModel), {
      as: 'transferRealAccount',
      foreignKey: 'transferRealAccountId',
    });
  }
}
