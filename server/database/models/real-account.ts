import { type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import type { RealAccountKind } from '../../contract/accounts.js';
import type { Loan } from '../../contract/loans.js';
import type { Money } from '../../contract/money.js';
import { column, nullable } from '../table.js';
import type { Columns, Row } from './model-class.js';

export class RealAccountModel extends Model<
  InferAttributes<RealAccountModel>,
  InferCreationAttributes<RealAccountModel>
> {
  declare id: number;
  declare name: string;
  declare nameKey: string;
  declare kind: RealAccountKind;
  /** Null for the book's, so that such an account follows when that is corrected. */
  declare currency: string | null;
  declare balance: Money;
  declare statementDay: number | null;
  declare dueDay: number | null;
  declare fixedPayment: Money | null;
  declare loan: Loan | null;

  static override readonly tableName = 'real_accounts';
  static readonly recordType = 'realAccount';
  static readonly columns: Columns<RealAccountModel> = {
    id: column.id,
    name: column.string(100),
    nameKey: column.string(400),
    kind: column.string(20),
    currency: nullable(column.string(3)),
    balance: column.money,
    statementDay: nullable(column.integer),
    dueDay: nullable(column.integer),
    fixedPayment: nullable(column.money),
    loan: nullable(column.json),
  };
}

export type RealAccountRow = Row<RealAccountModel>;
