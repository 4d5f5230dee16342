import { type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import type { IsoDate } from '../../contract/dates.js';
import type { BankTransferTerms, Entry } from '../../contract/entries.js';
import { column, nullable } from '../table.js';
import type { Columns, Row } from './model-class.js';

/** One row of the log. `readEntries` reads it with its transactions and bank movements. */
export class EntryModel extends Model<InferAttributes<EntryModel>, InferCreationAttributes<EntryModel>> {
  declare id: number;
  declare kind: Entry['kind'];
  declare date: IsoDate;
  declare description: string;
  declare payee: string | null;
  declare version: number;
  declare needsReview: boolean;
  declare bankTransfer: BankTransferTerms | null;

  static override readonly tableName = 'entries';
  static readonly columns: Columns<EntryModel> = {
    id: column.id,
    kind: column.string(20),
    date: column.date,
    description: column.text,
    payee: nullable(column.string(200)),
    version: column.integer,
    needsReview: column.boolean,
    bankTransfer: nullable(column.json),
  };
}

export type EntryRow = Row<EntryModel>;
