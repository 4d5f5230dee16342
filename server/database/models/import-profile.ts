import { type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import type { IsoDate } from '../../contract/dates.js';
import type { FileLayout } from '../../contract/imports.js';
import type { Money } from '../../contract/money.js';
import { column, nullable } from '../table.js';
import type { BoundModels, Columns, Row } from './model-class.js';
import { RealAccountModel } from './real-account.js';

/** The date and amount to which an import moved an opening balance. `statedOn` is the user's own date. */
interface MovedOpening {
  readonly statedOn: IsoDate;
  readonly date: IsoDate;
  readonly amount: Money;
}

/** What the imports into one real account remember. */
export class ImportProfileModel extends Model<
  InferAttributes<ImportProfileModel>,
  InferCreationAttributes<ImportProfileModel>
> {
  declare id: number;
  declare realAccountId: number;
  /** The number or name that the bank's files give the account. */
  declare fileAccount: string | null;
  declare layout: FileLayout | null;
  declare movedOpening: MovedOpening | null;

  static override readonly tableName = 'import_profiles';
  static readonly recordType = 'importProfile';
  static readonly columns: Columns<ImportProfileModel> = {
    id: column.id,
    realAccountId: column.reference('real_accounts'),
    fileAccount: nullable(column.string(100)),
    layout: nullable(column.json),
    movedOpening: nullable(column.json),
  };

  static associate(models: BoundModels): void {
    this.belongsTo(models.get(RealAccountModel), { as: 'realAccount', foreignKey: 'realAccountId' });
  }
}

export type ImportProfileRow = Row<ImportProfileModel>;
