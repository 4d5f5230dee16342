import { column, nullable } from '../table.js';
import type { Schema } from './schema.js';

export async function addMovingIn(schema: Schema): Promise<void> {
  await schema.addColumn('book', 'movedIn', nullable(column.json));
}
