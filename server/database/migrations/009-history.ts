import { byDefault, column, nullable } from '../table.js';
import type { Schema } from './schema.js';

export async function extendHistory(schema: Schema): Promise<void> {
  await schema.addColumn('changes', 'message', nullable(column.json));
  await schema.addColumn('change_records', 'schemaVersion', byDefault(column.integer, 5));
}
