import { byDefault, column } from '../table.js';
import type { Schema } from './schema.js';

export function addScheduleVersions(schema: Schema): Promise<void> {
  return schema.addColumn('schedules', 'version', byDefault(column.integer, 1));
}
