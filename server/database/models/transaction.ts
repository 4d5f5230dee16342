import { type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import type { IsoDate } from '../../contract/dates.js';
import type { TransactionKind } from '../../contract/log.js';
import type { Money } from '../../contract/money.js';
import type { LedgerCase } from '../../contract/transactions.js';
import { column, nullable } from '../table.js';
import { AccountModel } from './account.js';
import { EntryModel } from './entry.js';
import type { BoundModels, Columns, Row } from './model-class.js';
import { RealAccountModel } from './real-account.js';

/** `date`, `payeeKey`, `tags` and `searchText` follow from the entry, and let the log be filtered on this table alone. */
export class TransactionModel extends Model<
  InferAttributes<TransactionModel>,
  InferCreationAttributes<TransactionModel>
> {
  declare id: number;
  declare entryId: number;
  declare date: IsoDate;
  declare kind: TransactionKind;
  declare amount: Money;
  declare convertedAmount: Money | null;
  declare sourceId: number | null;
  declare targetId: number | null;
  declare realAccountId: number | null;
  declare ledgerCase: LedgerCase;
  /** The folded payee, or '' for none. */
  declare payeeKey: string;
  /** Each tag between spaces, as in ' bike gift ', or '' for none. */
  declare tags: string;
  declare searchText: string;
  declare note: string;

  static override readonly tableName = 'transactions';
  static readonly columns: Columns<TransactionModel> = {
    id: column.id,
    entryId: column.reference('entries'),
    date: column.date,
    kind: column.string(20),
    amount: column.money,
    convertedAmount: nullable(column.money),
    sourceId: nullable(column.reference('accounts')),
    targetId: nullable(column.reference('accounts')),
    realAccountId: nullable(column.reference('real_accounts')),
    ledgerCase: column.string(1),
    payeeKey: column.string(255),
    tags: column.text,
    searchText: column.text,
    note: column.text,
  };

  static associate(models: BoundModels): void {
    this.belongsTo(models.get(EntryModel), { as: 'entry', foreignKey: 'entryId' });
    this.belongsTo(models.get(AccountModel), { as: 'source', foreignKey: 'sourceId' });
    this.belongsTo(models.get(AccountModel), { as: 'target', foreignKey: 'targetId' });
    this.belongsTo(models.get(RealAccountModel), { as: 'realAccount', foreignKey: 'realAccountId' });
  }
}

export type TransactionRow = Row<TransactionModel>;
