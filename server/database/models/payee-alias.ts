import { type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import { column } from '../table.js';
import type { Columns, Row } from './model-class.js';

/** What a bank calls a payee, such as "northside animal" for "vet". Both are folded. */
export class PayeeAliasModel extends Model<
  InferAttributes<PayeeAliasModel>,
  InferCreationAttributes<PayeeAliasModel>
> {
  declare id: number;
  declare payeeKey: string;
  declare bankName: string;

  static override readonly tableName = 'payee_aliases';
  static readonly recordType = 'payeeAlias';
  static readonly columns: Columns<PayeeAliasModel> = {
    id: column.id,
    payeeKey: column.string(255),
    bankName: column.string(255),
  };
}

export type PayeeAliasRow = Row<PayeeAliasModel>;
