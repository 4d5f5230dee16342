import { type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import type { IsoDate } from '../../contract/dates.js';
import type { Template } from '../../contract/schedules.js';
import { column, nullable } from '../table.js';
import type { BoundModels, Columns, Row } from './model-class.js';
import { ScheduleModel } from './schedule.js';

/** An occurrence has a row only once something has happened to it. The others follow from their schedule. */
export class OccurrenceModel extends Model<
  InferAttributes<OccurrenceModel>,
  InferCreationAttributes<OccurrenceModel>
> {
  declare id: number;
  /** No foreign key: a row outlives the undoing of its schedule, so that a redo records nothing twice. */
  declare scheduleId: number;
  declare scheduledOn: IsoDate;
  declare state: 'open' | 'skipped' | 'recorded';
  declare date: IsoDate | null;
  declare transaction: Template | null;
  /** Set once cash has recorded it by itself, which it never does a second time. A typed row in its place unsets it. */
  declare waitsForClick: boolean;
  /** The entry that it became, which may have been deleted since. */
  declare entryId: number | null;

  static override readonly tableName = 'occurrences';
  static readonly recordType = 'occurrence';
  static readonly columns: Columns<OccurrenceModel> = {
    id: column.id,
    scheduleId: column.integer,
    scheduledOn: column.date,
    state: column.string(20),
    date: nullable(column.date),
    transaction: nullable(column.json),
    waitsForClick: column.boolean,
    entryId: nullable(column.integer),
  };

  static associate(models: BoundModels): void {
    this.belongsTo(models.get(ScheduleModel), {
      as: 'schedule',
      foreignKey: 'scheduleId',
      constraints: false,
    });
  }
}

export type OccurrenceRow = Row<OccurrenceModel>;
