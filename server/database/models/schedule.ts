import { type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import type { IsoDate } from '../../contract/dates.js';
import type { Interval, Template, WeekendRule } from '../../contract/schedules.js';
import { byDefault, column, nullable } from '../table.js';
import type { Columns, Row } from './model-class.js';

export class ScheduleModel extends Model<
  InferAttributes<ScheduleModel>,
  InferCreationAttributes<ScheduleModel>
> {
  declare id: number;
  declare transaction: Template;
  declare start: IsoDate;
  declare every: Interval | null;
  declare end: IsoDate | null;
  declare weekend: WeekendRule;
  declare automatic: boolean;
  declare version: number;

  static override readonly tableName = 'schedules';
  static readonly recordType = 'schedule';
  static readonly columns: Columns<ScheduleModel> = {
    id: column.id,
    transaction: column.json,
    start: column.date,
    every: nullable(column.json),
    end: nullable(column.date),
    weekend: column.string(20),
    automatic: column.boolean,
    version: byDefault(column.integer, 1),
  };
}

export type ScheduleRow = Row<ScheduleModel>;
