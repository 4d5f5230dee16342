import { byDefault, column } from '../table.js';
import type { Schema } from './schema.js';

export function addHistoryVersions(schema: Schema): Promise<void> {
  return schema.addColumn('change_records', 'schemaVersion', byDefault(column.integer, 5));
}
