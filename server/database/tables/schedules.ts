import type { IsoDate } from '../../contract/dates.js';
import type { Schedule, Template } from '../../contract/schedules.js';
import { byDefault, column, nullable, RecordTable } from '../table.js';

export type ScheduleRow = Readonly<Omit<Schedule, 'next'>>;

export const schedules = new RecordTable<ScheduleRow>('schedules', 'schedule', {
  id: column.id,
  transaction: column.json,
  start: column.date,
  every: nullable(column.json),
  end: nullable(column.date),
  weekend: column.string(20),
  automatic: column.boolean,
  version: byDefault(column.integer, 1),
});

/** An occurrence has a row only once something has happened to it. The others follow from their schedule. */
export interface OccurrenceRow {
  readonly id: number;
  /** No foreign key: a row outlives the undoing of its schedule, so that a redo records nothing twice. */
  readonly scheduleId: number;
  readonly scheduledOn: IsoDate;
  readonly state: 'open' | 'skipped' | 'recorded';
  readonly date: IsoDate | null;
  readonly transaction: Template | null;
  /** Set once cash has recorded it by itself, which it never does a second time. A typed row in its place unsets it. */
  readonly waitsForClick: boolean;
  /** The entry that it became, which may have been deleted since. */
  readonly entryId: number | null;
}

export const occurrences = new RecordTable<OccurrenceRow>('occurrences', 'occurrence', {
  id: column.id,
  scheduleId: column.integer,
  scheduledOn: column.date,
  state: column.string(20),
  date: nullable(column.date),
  transaction: nullable(column.json),
  waitsForClick: column.boolean,
  entryId: nullable(column.integer),
});

export const SCHEDULE_TABLES: readonly RecordTable[] = [schedules, occurrences];
