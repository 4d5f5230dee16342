import { type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import type { IsoDate } from '../../contract/dates.js';
import { column } from '../table.js';
import type { Columns, Row } from './model-class.js';

/** An exchange rate: `rate / divisor` units of `base` for one unit of `currency`. */
export class RateModel extends Model<InferAttributes<RateModel>, InferCreationAttributes<RateModel>> {
  declare id: number;
  /** The book's currency at the time. A rate with another base is not used. */
  declare base: string;
  declare currency: string;
  declare date: IsoDate;
  /** Published rates are saved without a change in the history, which would otherwise get one each day. */
  declare origin: 'own' | 'published';
  declare rate: string;
  declare divisor: string;

  static override readonly tableName = 'rates';
  static readonly recordType = 'rate';
  static readonly columns: Columns<RateModel> = {
    id: column.id,
    base: column.string(3),
    currency: column.string(3),
    date: column.date,
    origin: column.string(20),
    rate: column.string(30),
    divisor: column.string(30),
  };
}

export type RateRow = Row<RateModel>;
