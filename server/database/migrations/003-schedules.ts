import { column, nullable } from '../table.js';
import type { Schema } from './schema.js';

export async function createSchedules(schema: Schema): Promise<void> {
  await schema.createTable('schedules', {
    id: column.id,
    transaction: column.json,
    start: column.date,
    every: nullable(column.json),
    end: nullable(column.date),
    weekend: column.string(20),
    automatic: column.boolean,
  });
  await schema.createTable('occurrences', {
    id: column.id,
    scheduleId: column.integer,
    scheduledOn: column.date,
    state: column.string(20),
    date: nullable(column.date),
    transaction: nullable(column.json),
    waitsForClick: column.boolean,
    entryId: nullable(column.integer),
  });
  await schema.addIndex('occurrences', 'once', ['scheduleId', 'scheduledOn'], { unique: true });
}
