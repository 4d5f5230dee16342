import { type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import { column, primary } from '../table.js';
import type { Columns, Row } from './model-class.js';

export class CounterModel extends Model<
  InferAttributes<CounterModel>,
  InferCreationAttributes<CounterModel>
> {
  /**
   * `revision`, `transactionCount`, or a table's name, whose value is the last id given out in that table.
   */
  declare name: string;
  declare value: number;

  static override readonly tableName = 'counters';
  static readonly columns: Columns<CounterModel> = {
    name: primary(column.string(100)),
    value: column.money,
  };
}

export type CounterRow = Row<CounterModel>;
