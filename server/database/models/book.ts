import { type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import type { MovedIn } from '../../contract/moving-in.js';
import type { RateSource } from '../../contract/rates.js';
import { column, nullable } from '../table.js';
import type { Columns, Row } from './model-class.js';

/** The book's settings. The table has one row. */
export class BookModel extends Model<InferAttributes<BookModel>, InferCreationAttributes<BookModel>> {
  declare id: number;
  declare currency: string;
  declare timeZone: string;
  declare monthStartDay: number;
  /** Null until the user switches the fetching of rates on. */
  declare rateSource: RateSource | null;
  /** Null unless the book came from another app. */
  declare movedIn: MovedIn | null;

  static override readonly tableName = 'book';
  static readonly recordType = 'book';
  static readonly columns: Columns<BookModel> = {
    id: column.id,
    currency: column.string(3),
    timeZone: column.string(64),
    monthStartDay: column.integer,
    rateSource: nullable(column.json),
    movedIn: nullable(column.json),
  };
}

export type BookRow = Row<BookModel>;
