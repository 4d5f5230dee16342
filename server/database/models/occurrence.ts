import { type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import type { IsoDate } from '../../contract/dates.js';
import type { Template } from '../../contract/schedules.js';
import { column, nullable } from '../table.js';
import type { BoundModels, Columns, Row } from './model-class.js';
import { ScheduleModel } from './schedule.js';

/**
 * An occurrence gets a row only when it is edited, skipped or recorded. The rest follow from the schedule.
 */
export class OccurrenceModel extends Model<
  InferAttributes<OccurrenceModel>,
  InferCreationAttributes<OccurrenceModel>
> {
  declare id: number;
  /** No foreign key: the row stays when its schedule is undone, so that a redo records nothing twice. */
  declare scheduleId: number;
  declare scheduledOn: IsoDate;
  declare state: 'open' | 'skipped' | 'recorded';
  declare date: IsoDate | null;
  declare transaction: Template | null;
  /**
   * Set once cash has recorded the occurrence automatically, which it never does twice. Unset when a typed
   * entry takes the occurrence's place.
   */
  declare waitsForClick: boolean;
  /** The entry that recorded the occurrence. That entry may have been deleted since. */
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
