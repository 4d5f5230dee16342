import { column, nullable, unique } from '../table.js';
import type { Schema } from './schema.js';

export function createGoals(schema: Schema): Promise<void> {
  return schema.createTable('goals', {
    id: column.id,
    accountId: unique(column.reference('accounts')),
    kind: column.string(20),
    amount: column.money,
    date: nullable(column.date),
  });
}
